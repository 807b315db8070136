package dev.oikumene.format.json;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JsonEncoding;
import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.StreamWriteFeature;
import com.fasterxml.jackson.core.io.SerializedString;
import com.fasterxml.jackson.core.util.DefaultIndenter;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import com.fasterxml.jackson.core.util.Separators;
import dev.oikumene.kernel.Numbers;
import dev.oikumene.kernel.Utf8Builder;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;

/** Streams JSON out and in. Writing avoids Jackson's mapper, which takes a cold JVM a tenth of a second to set up. */
public final class Json {
    /** No number in an artifact has more decimals, apart from the configuration's own. */
    public static final int DECIMALS = 6;

    private static final String TAIL = "\n]}\n";
    private static final JsonFactory FACTORY = JsonFactory.builder()
            .disable(StreamWriteFeature.AUTO_CLOSE_TARGET)
            .disable(JsonFactory.Feature.CANONICALIZE_FIELD_NAMES)
            .build();
    private static final DefaultPrettyPrinter INDENTED = new DefaultPrettyPrinter(Separators.createDefaultInstance()
                    .withObjectFieldValueSpacing(Separators.Spacing.AFTER)
                    .withArrayValueSpacing(Separators.Spacing.AFTER)
                    .withArrayEmptySeparator("")
                    .withObjectEmptySeparator(""))
            .withObjectIndenter(new DefaultIndenter("  ", "\n"))
            .withArrayIndenter(null);

    private Json() {}

    /** Writes the fields of an object. */
    @FunctionalInterface
    public interface Fields {
        void write(JsonGenerator json) throws IOException;
    }

    /** Writes the fields of one item of a list. */
    @FunctionalInterface
    public interface ItemFields<T> {
        void write(JsonGenerator json, T item) throws IOException;
    }

    /** One indented object, as a file. */
    public static byte[] indented(Fields fields) {
        return object(fields, true);
    }

    /** One object on one line, without the line's end. */
    public static String compact(Fields fields) {
        return new String(object(fields, false), UTF_8);
    }

    private static byte[] object(Fields fields, boolean indented) {
        ByteArrayOutputStream out = new ByteArrayOutputStream(1024);
        try (JsonGenerator json = FACTORY.createGenerator(out, JsonEncoding.UTF8)) {
            json.setPrettyPrinter(indented ? INDENTED.createInstance() : null);
            json.writeStartObject();
            fields.write(json);
            json.writeEndObject();
            json.writeRaw(indented ? "\n" : "");
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return out.toByteArray();
    }

    /** An object of some {@code header} fields and then one long list, with an item on each line. */
    public static <T> void list(OutputStream out, Fields header, String name, Iterable<T> items, ItemFields<T> fields)
            throws IOException {
        out.write(head(header, name).getBytes(UTF_8));
        separated(out, ",\n", items, fields);
        out.write(TAIL.getBytes(UTF_8));
    }

    /** The same for items that have nothing to escape, and are too many for a generator in a cold JVM. */
    public static <T> void plainList(
            OutputStream out, Fields header, String name, List<T> items, BiConsumer<Utf8Builder, T> object)
            throws IOException {
        Utf8Builder batch = new Utf8Builder().text(head(header, name));
        for (int at = 0; at < items.size(); at++) {
            object.accept(batch.ascii(at == 0 ? "" : ",\n"), items.get(at));
            batch.drainIfFull(out);
        }
        batch.ascii(TAIL).writeTo(out);
    }

    private static String head(Fields header, String name) {
        String empty = compact(json -> {
            header.write(json);
            json.writeArrayFieldStart(name);
            json.writeEndArray();
        });
        return empty.substring(0, empty.length() - "]}".length()) + "\n";
    }

    /** One object for each item, with a separator between them. */
    public static <T> void separated(OutputStream out, String separator, Iterable<T> items, ItemFields<T> fields)
            throws IOException {
        try (JsonGenerator json = FACTORY.createGenerator(out, JsonEncoding.UTF8)) {
            json.setRootValueSeparator(new SerializedString(separator));
            for (T item : items) {
                json.writeStartObject();
                fields.write(json, item);
                json.writeEndObject();
            }
        }
    }

    public static void exact(JsonGenerator json, String name, double value) throws IOException {
        json.writeFieldName(name);
        json.writeNumber(Numbers.exact(value));
    }

    public static void decimal(JsonGenerator json, String name, double value) throws IOException {
        json.writeFieldName(name);
        json.writeNumber(Numbers.text(value, DECIMALS));
    }

    public static void object(JsonGenerator json, String name, Fields fields) throws IOException {
        json.writeObjectFieldStart(name);
        fields.write(json);
        json.writeEndObject();
    }

    /** A field that is a list of objects. */
    public static <T> void objects(JsonGenerator json, String name, Iterable<T> items, ItemFields<T> fields)
            throws IOException {
        json.writeArrayFieldStart(name);
        for (T item : items) {
            json.writeStartObject();
            fields.write(json, item);
            json.writeEndObject();
        }
        json.writeEndArray();
    }

    public static void strings(JsonGenerator json, String name, Map<String, String> values) throws IOException {
        json.writeObjectFieldStart(name);
        for (Map.Entry<String, String> value : values.entrySet()) {
            json.writeStringField(value.getKey(), value.getValue());
        }
        json.writeEndObject();
    }

    public static void texts(JsonGenerator json, String name, List<String> texts) throws IOException {
        json.writeFieldName(name);
        json.writeArray(texts.toArray(String[]::new), 0, texts.size());
    }

    static JsonFactory factory() {
        return FACTORY;
    }
}
