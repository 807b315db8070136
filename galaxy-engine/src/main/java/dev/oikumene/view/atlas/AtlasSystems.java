package dev.oikumene.view.atlas;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.oikumene.format.json.Json;
import dev.oikumene.model.StarSystem;
import dev.oikumene.model.fields.FieldType;
import dev.oikumene.model.fields.SystemField;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.List;

/** Packs the systems for {@code data.mjs}: a big-endian column for each field that is a number or can stand as one. */
final class AtlasSystems {
    private static final List<SystemField> PACKED = SystemField.ALL.stream()
            .filter(field -> !(field.type() instanceof FieldType.Id
                    || field.type() instanceof FieldType.Text
                    || field.type() instanceof FieldType.Texts))
            .toList();

    private AtlasSystems() {}

    /** The table of the columns. One byte or four are an integer, and eight a double. */
    static void describe(JsonGenerator json) throws IOException {
        Json.objects(json, "fields", PACKED, (item, field) -> {
            item.writeStringField("key", field.key());
            item.writeStringField("meaning", field.meaning());
            item.writeNumberField("bytes", bytes(field.type()));
            if (field.type() instanceof FieldType.Choice choice) {
                Json.texts(item, "labels", choice.labels());
            } else if (field.type() instanceof FieldType.Choices choices) {
                Json.texts(item, "labels", choices.of().labels());
                item.writeBooleanField("several", true);
            } else if (field.type() instanceof FieldType.Flag) {
                Json.texts(item, "labels", List.of("false", "true"));
            }
        });
    }

    static byte[] pack(List<StarSystem> systems) {
        ByteBuffer out = ByteBuffer.allocate(systems.size()
                * PACKED.stream().mapToInt(field -> bytes(field.type())).sum());
        for (SystemField field : PACKED) {
            int bytes = bytes(field.type());
            for (StarSystem system : systems) {
                put(out, bytes, number(field.type(), field.of(system)));
            }
        }
        return out.array();
    }

    private static void put(ByteBuffer out, int bytes, Number value) {
        switch (bytes) {
            case Byte.BYTES -> out.put(value.byteValue());
            case Integer.BYTES -> out.putInt(value.intValue());
            default -> out.putDouble(value.doubleValue());
        }
    }

    private static int bytes(FieldType type) {
        if (type instanceof FieldType.Whole whole) {
            return whole.min() >= Byte.MIN_VALUE && whole.max() <= Byte.MAX_VALUE ? Byte.BYTES : Integer.BYTES;
        }
        if (type instanceof FieldType.Choices) {
            return Integer.BYTES;
        }
        return type instanceof FieldType.Choice || type instanceof FieldType.Flag ? Byte.BYTES : Double.BYTES;
    }

    /** A choice is its position among the labels, and several are a bit each. */
    private static Number number(FieldType type, Object value) {
        if (value instanceof Number number) {
            return number;
        }
        if (type instanceof FieldType.Choices) {
            int bits = 0;
            for (Object choice : (List<?>) value) {
                bits |= 1 << AtlasData.position((Enum<?>) choice);
            }
            return bits;
        }
        return value instanceof Enum<?> choice ? AtlasData.position(choice) : value.equals(true) ? 1 : 0;
    }
}
