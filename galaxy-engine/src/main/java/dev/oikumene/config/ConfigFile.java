package dev.oikumene.config;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParseException;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import dev.oikumene.kernel.Numbers;
import dev.oikumene.model.GalaxyException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads a JSON configuration into dotted paths and their values, each spelt as the user wrote it. */
final class ConfigFile {
    private static final int LARGEST_BYTES = 1 << 20;
    private static final String METADATA_BLOCK = "config.";
    private static final List<String> AXES = List.of("x", "y");

    // Odd numbers are let through, so that the parameter's own message can name them.
    private static final JsonFactory JSON = JsonFactory.builder()
            .enable(JsonReadFeature.ALLOW_JAVA_COMMENTS, JsonReadFeature.ALLOW_YAML_COMMENTS)
            .enable(JsonReadFeature.ALLOW_TRAILING_COMMA, JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS)
            .enable(JsonReadFeature.ALLOW_LEADING_DECIMAL_POINT_FOR_NUMBERS)
            .build();

    private final Path file;
    private final List<Map<String, String>> worlds = new ArrayList<>();
    private Map<String, String> values = new LinkedHashMap<>();
    private Set<String> seen = new HashSet<>();
    private final List<String> problems = new ArrayList<>();
    private final List<Throwable> causes = new ArrayList<>();

    private ConfigFile(Path file) {
        this.file = file;
    }

    /** The galaxy's parameters. */
    static Map<String, String> read(Path file) {
        ConfigFile reader = parsed(file);
        return reader.isMetadata() ? reader.configBlock() : reader.values;
    }

    /** Whether this is a galaxy's own {@code metadata.json}. */
    static boolean isMetadata(Path file) {
        try {
            return parsed(file).isMetadata();
        } catch (GalaxyException somebodyElses) {
            return false;
        }
    }

    private boolean isMetadata() {
        return seen.contains("config") && seen.contains("generatedAt");
    }

    /** The parameters of each world. */
    static List<Map<String, String>> worlds(Path file) {
        return parsed(file).worlds;
    }

    private static ConfigFile parsed(Path file) {
        ConfigFile reader = new ConfigFile(file);
        reader.parse(TextFile.read(file, LARGEST_BYTES));
        if (!reader.problems.isEmpty()) {
            throw new GalaxyException("Cannot use " + file + ":", reader.problems, reader.causes);
        }
        return reader;
    }

    private Map<String, String> configBlock() {
        Map<String, String> block = new LinkedHashMap<>();
        values.forEach((path, value) -> {
            if (path.startsWith(METADATA_BLOCK)) {
                block.put(path.substring(METADATA_BLOCK.length()), value);
            }
        });
        return block;
    }

    private void parse(String text) {
        try (JsonParser json = JSON.createParser(text)) {
            if (json.nextToken() != JsonToken.START_OBJECT) {
                problems.add(file + " must hold one JSON object, such as {\"seed\": \"my-galaxy\"}");
                return;
            }
            object(json, "");
            if (json.nextToken() != null) {
                problems.add(at(json.currentTokenLocation()) + "there is more after the closing brace");
            }
        } catch (JsonProcessingException e) {
            problems.add(at(e.getLocation()) + explain(text, e));
            causes.add(e);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static String explain(String text, JsonProcessingException e) {
        int offset = e.getLocation() == null ? 0 : (int) e.getLocation().getCharOffset();
        Matcher comma = Pattern.compile("\"([^\"]*)\"\\s*:\\s*(-?\\d+,\\d+)")
                .matcher(text)
                .region(Numbers.clamp(offset - 80, 0, text.length()), Numbers.clamp(offset + 20, 0, text.length()));
        return comma.find()
                ? comma.group(1) + ": \"" + comma.group(2) + "\" has a comma (write decimals with a point)"
                : "not valid JSON: "
                        + e.getOriginalMessage().replaceFirst("(?s)\\s*\\((start marker|for \\w+ starting) at.*", "");
    }

    private void object(JsonParser json, String prefix) throws IOException {
        while (json.nextToken() == JsonToken.FIELD_NAME) {
            String path = prefix + json.currentName();
            if (!seen.add(path)) {
                problems.add(at(json.currentTokenLocation()) + path + " is a duplicate key");
            }
            json.nextToken();
            if (path.equals("$schema")) {
                json.skipChildren();
            } else if (path.equals("worlds")) {
                worldList(json);
            } else {
                value(json, path);
            }
        }
    }

    private void worldList(JsonParser json) throws IOException {
        Map<String, String> outerValues = values;
        Set<String> outerSeen = seen;
        boolean list = json.currentToken() == JsonToken.START_ARRAY;
        while (list && json.nextToken() == JsonToken.START_OBJECT) {
            values = new LinkedHashMap<>();
            seen = new HashSet<>();
            worlds.add(values);
            object(json, "");
        }
        if (json.currentToken() != JsonToken.END_ARRAY) {
            throw new JsonParseException(json, "worlds must be a list of objects");
        }
        values = outerValues;
        seen = outerSeen;
    }

    private void value(JsonParser json, String path) throws IOException {
        switch (json.currentToken()) {
            case START_OBJECT -> {
                int before = seen.size();
                object(json, path + ".");
                if (seen.size() == before) {
                    values.put(path, "");
                }
            }
            case START_ARRAY -> pair(json, path);
            case VALUE_NULL -> {}
            default -> values.put(path, json.getText());
        }
    }

    private void pair(JsonParser json, String path) throws IOException {
        int count = 0;
        for (; json.nextToken() != JsonToken.END_ARRAY; count++) {
            value(json, path + "." + AXES.get(Math.min(count, 1)));
        }
        if (count != AXES.size()) {
            problems.add(
                    at(json.currentTokenLocation()) + path + " is a list of " + count + "; only [x, y] may be a list");
        }
    }

    private String at(@Nullable JsonLocation location) {
        return file + (location == null ? "" : ", line " + location.getLineNr()) + ": ";
    }
}
