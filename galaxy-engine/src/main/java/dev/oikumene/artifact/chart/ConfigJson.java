package dev.oikumene.artifact.chart;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.databind.JsonNode;
import dev.oikumene.config.ConfigBuilder;
import dev.oikumene.config.Corpus;
import dev.oikumene.config.GalaxyConfig;
import dev.oikumene.config.Parameter;
import dev.oikumene.config.canon.CanonFiles;
import dev.oikumene.config.sheet.NameList;
import dev.oikumene.format.json.JsonValue;
import dev.oikumene.store.StoredArtifact;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The {@code config} block of the metadata: every parameter, lossless, in the pom's keys. */
final class ConfigJson {
    static final String CORPUS_FILE = "corpus.txt";

    static final String CANON_FILE = "canon.json";
    private static final int LARGEST_CORPUS_BYTES = 16 << 20;
    private static final int LARGEST_CANON_BYTES = 256 << 20;

    private ConfigJson() {}

    static void write(JsonGenerator json, GalaxyConfig config) throws IOException {
        writeSection(json, "", GalaxyConfig.parameters(), config.values());
    }

    private static void writeSection(
            JsonGenerator json, String prefix, List<Parameter> parameters, Map<String, String> values)
            throws IOException {
        Map<String, List<Parameter>> byKey = new LinkedHashMap<>();
        for (Parameter parameter : parameters) {
            String rest = parameter.path().substring(prefix.length());
            byKey.computeIfAbsent(
                            rest.contains(".") ? rest.substring(0, rest.indexOf('.')) : rest, key -> new ArrayList<>())
                    .add(parameter);
        }
        for (Map.Entry<String, List<Parameter>> key : byKey.entrySet()) {
            Parameter first = key.getValue().get(0);
            json.writeFieldName(key.getKey());
            if (first.path().equals(prefix + key.getKey())) {
                writeValue(json, first, values.get(first.path()));
            } else {
                json.writeStartObject();
                writeSection(json, prefix + key.getKey() + ".", key.getValue(), values);
                json.writeEndObject();
            }
        }
    }

    private static void writeValue(JsonGenerator json, Parameter parameter, @Nullable String value) throws IOException {
        if (value == null) {
            json.writeNull();
            return;
        }
        switch (parameter.kind()) {
            case INTEGER, NUMBER -> json.writeNumber(value);
            case BOOLEAN -> json.writeBoolean(Boolean.parseBoolean(value));
            case TEXT, CHOICE -> json.writeString(value);
            case FILE -> json.writeString(isCanon(parameter) ? CANON_FILE : CORPUS_FILE);
        }
    }

    /** Parameters that a later release has added are passed over; those that an earlier one lacked take defaults. */
    static GalaxyConfig read(JsonValue block, StoredArtifact artifact) {
        ConfigBuilder<GalaxyConfig> builder = GalaxyConfig.builder();
        for (Parameter parameter : GalaxyConfig.parameters()) {
            JsonNode value = block.node().at("/" + parameter.path().replace('.', '/'));
            if (value.isValueNode() && !value.isNull()) {
                builder.set(
                        parameter.path(),
                        parameter.kind() == Parameter.Kind.FILE ? file(parameter, artifact) : value.asText());
            }
        }
        return builder.build();
    }

    private static boolean isCanon(Parameter parameter) {
        return parameter.path().equals("canon");
    }

    private static Object file(Parameter parameter, StoredArtifact artifact) {
        return isCanon(parameter)
                ? artifact.read(
                        CANON_FILE,
                        LARGEST_CANON_BYTES,
                        in -> CanonFiles.parse(CANON_FILE, new String(in.readAllBytes(), UTF_8)))
                : corpus(artifact);
    }

    private static Corpus corpus(StoredArtifact artifact) {
        return artifact.read(
                CORPUS_FILE,
                LARGEST_CORPUS_BYTES,
                in -> new Corpus(NameList.byLines(new String(in.readAllBytes(), UTF_8), CORPUS_FILE)
                        .names()));
    }
}
