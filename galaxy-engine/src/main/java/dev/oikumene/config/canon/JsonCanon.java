package dev.oikumene.config.canon;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import dev.oikumene.model.GalaxyException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;

/** Reads JSON, with comments and trailing commas as in a config file. Numbers keep their spelling. */
final class JsonCanon {
    private static final JsonFactory JSON = JsonFactory.builder()
            .enable(JsonReadFeature.ALLOW_JAVA_COMMENTS, JsonReadFeature.ALLOW_YAML_COMMENTS)
            .enable(JsonReadFeature.ALLOW_TRAILING_COMMA)
            .build();

    private final String file;
    private final int firstLine;
    private final JsonParser json;
    private int values;

    private JsonCanon(Origin start, JsonParser json) {
        file = start.file();
        firstLine = start.line();
        this.json = json;
    }

    /** Each value of a text that starts at this line of its file. */
    static List<Written> read(Origin start, String text) {
        try (JsonParser json = JSON.createParser(text)) {
            JsonCanon reader = new JsonCanon(start, json);
            List<Written> documents = new ArrayList<>();
            while (json.nextToken() != null) {
                documents.add(reader.value(1));
            }
            return documents;
        } catch (JsonProcessingException e) {
            int line = start.line()
                    + (e.getLocation() == null ? 0 : e.getLocation().getLineNr() - 1);
            throw new GalaxyException(
                    new Origin(start.file(), line) + ": not valid JSON: "
                            + e.getOriginalMessage()
                                    .replaceFirst("(?s)\\s*\\((start marker|for \\w+ starting) at.*", ""),
                    e);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private Written value(int depth) throws IOException {
        Origin origin = origin();
        CanonLimits.require(origin, depth, CanonLimits.DEPTH, "levels of nesting");
        CanonLimits.require(origin, ++values, CanonLimits.VALUES, "values in a file");
        if (json.currentToken() == JsonToken.START_ARRAY) {
            List<Written> items = new ArrayList<>();
            while (json.nextToken() != JsonToken.END_ARRAY) {
                items.add(value(depth + 1));
                CanonLimits.require(origin, items.size(), CanonLimits.ENTRIES, "entries");
            }
            return new Written.Items(origin, items);
        }
        if (json.currentToken() == JsonToken.START_OBJECT) {
            List<Written.Field> fields = new ArrayList<>();
            while (json.nextToken() != JsonToken.END_OBJECT) {
                Origin keyOrigin = origin();
                String key = json.currentName();
                if (json.nextToken() != JsonToken.VALUE_NULL) {
                    fields.add(new Written.Field(keyOrigin, key, value(depth + 1)));
                }
            }
            return new Written.Fields(origin, fields);
        }
        return new Written.Scalar(origin, json.currentToken() == JsonToken.VALUE_NULL ? "" : json.getText());
    }

    private Origin origin() {
        return new Origin(file, firstLine + json.currentTokenLocation().getLineNr() - 1);
    }
}
