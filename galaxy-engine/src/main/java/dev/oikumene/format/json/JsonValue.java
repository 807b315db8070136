package dev.oikumene.format.json;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JsonParseException;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.oikumene.model.GalaxyException;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;

/**
 * A part of a JSON file that is being read. Asking for what it does not hold fails with the file and field named.
 *
 * @param where the file and the path within it, for messages
 */
public record JsonValue(JsonNode node, String where) {
    private static final JsonNodeFactory NODES = JsonNodeFactory.instance;

    public static JsonValue parse(String text, String where) {
        return read(new ByteArrayInputStream(text.getBytes(UTF_8)), where);
    }

    public static JsonValue read(InputStream in, String where) {
        return read(in, where, "", item -> {});
    }

    /**
     * Reads an object, but hands the items of its list {@code streamed} over one by one instead of keeping them. In the
     * result that list is empty.
     */
    public static JsonValue read(InputStream in, String where, String streamed, Consumer<JsonValue> items) {
        try (JsonParser json = Json.factory().createParser(in)) {
            if (json.nextToken() != JsonToken.START_OBJECT) {
                throw new GalaxyException(where + " is not a JSON object");
            }
            ObjectNode root = NODES.objectNode();
            while (json.nextToken() == JsonToken.FIELD_NAME) {
                String name = json.currentName();
                if (json.nextToken() == JsonToken.START_ARRAY && name.equals(streamed)) {
                    put(root, name, NODES.arrayNode(), json);
                    for (int index = 0; json.nextToken() != JsonToken.END_ARRAY; index++) {
                        items.accept(new JsonValue(tree(json), where + "/" + name + "/" + index));
                    }
                } else {
                    put(root, name, tree(json), json);
                }
            }
            if (json.nextToken() != null) {
                throw new GalaxyException(where + " has more after its closing brace");
            }
            return new JsonValue(root, where);
        } catch (JsonProcessingException e) {
            String line =
                    e.getLocation() == null ? "" : ", line " + e.getLocation().getLineNr() + ",";
            throw new GalaxyException(where + line + " is not valid JSON: " + e.getOriginalMessage(), e);
        } catch (IOException e) {
            throw new GalaxyException(where + " cannot be read: " + e.getMessage(), e);
        }
    }

    /** What the mapper's readTree does, without its start-up time: an unchanged build reads its lock file. */
    private static JsonNode tree(JsonParser json) throws IOException {
        return switch (json.currentToken()) {
            case START_OBJECT -> {
                ObjectNode object = NODES.objectNode();
                while (json.nextToken() == JsonToken.FIELD_NAME) {
                    String name = json.currentName();
                    json.nextToken();
                    put(object, name, tree(json), json);
                }
                yield object;
            }
            case START_ARRAY -> {
                // Most lists in a large file are pairs of coordinates.
                ArrayNode array = NODES.arrayNode(2);
                while (json.nextToken() != JsonToken.END_ARRAY) {
                    array.add(tree(json));
                }
                yield array;
            }
            case VALUE_NUMBER_INT -> NODES.numberNode(json.getLongValue());
            case VALUE_NUMBER_FLOAT -> {
                if (!Double.isFinite(json.getDoubleValue())) {
                    throw new JsonParseException(json, "a number is too large");
                }
                yield NODES.numberNode(json.getDoubleValue());
            }
            case VALUE_TRUE, VALUE_FALSE -> NODES.booleanNode(json.getBooleanValue());
            case VALUE_STRING -> NODES.textNode(json.getText());
            default -> NODES.nullNode();
        };
    }

    /** The parser's own search for duplicates would keep a second set of every object's names. */
    private static void put(ObjectNode object, String name, JsonNode value, JsonParser json) throws IOException {
        if (object.replace(name, value) != null) {
            throw new JsonParseException(json, "Duplicate field '" + name + "'");
        }
    }

    public boolean has(String field) {
        return node.hasNonNull(field);
    }

    public JsonValue get(String field) {
        return new JsonValue(require(field, JsonNode::isContainerNode, "an object or a list"), where + "/" + field);
    }

    public String text(String field) {
        return require(field, JsonNode::isTextual, "text").textValue();
    }

    public int integer(String field) {
        return require(field, value -> value.isIntegralNumber() && value.canConvertToInt(), "a whole number")
                .intValue();
    }

    public long wide(String field) {
        return require(field, JsonNode::isIntegralNumber, "a whole number").longValue();
    }

    public double number(String field) {
        return require(field, value -> value.isNumber() && Double.isFinite(value.doubleValue()), "a number")
                .doubleValue();
    }

    /** A flag that may be left out when it is false. */
    public boolean flag(String field) {
        return has(field)
                && require(field, JsonNode::isBoolean, "true or false").booleanValue();
    }

    /** The constant whose label a field holds. */
    public <E> E choice(String field, E[] constants, Function<E, String> label) {
        return choice(field, Arrays.asList(constants), label);
    }

    public <E> E choice(String field, List<E> constants, Function<E, String> label) {
        return new JsonValue(require(field, JsonNode::isTextual, "text"), where + "/" + field)
                .asChoice(constants, label);
    }

    public String asText() {
        if (!node.isTextual()) {
            throw problem("must be text");
        }
        return node.textValue();
    }

    public <E> E asChoice(List<E> constants, Function<E, String> label) {
        for (E constant : constants) {
            if (label.apply(constant).equals(node.textValue())) {
                return constant;
            }
        }
        throw problem("holds the unknown value \"" + node.asText() + "\"");
    }

    public List<JsonValue> items(String field) {
        JsonNode list = require(field, JsonNode::isArray, "a list");
        List<JsonValue> items = new ArrayList<>(list.size());
        for (JsonNode item : list) {
            items.add(new JsonValue(item, where + "/" + field + "/" + items.size()));
        }
        return items;
    }

    /** The names of this object's fields, in the file's order. */
    public List<String> names() {
        List<String> names = new ArrayList<>();
        node.fieldNames().forEachRemaining(names::add);
        return names;
    }

    /** A field that is an object of texts. */
    public Map<String, String> strings(String field) {
        JsonValue object = get(field);
        Map<String, String> strings = new LinkedHashMap<>();
        object.names().forEach(name -> strings.put(name, object.text(name)));
        return strings;
    }

    /** Refuses a file whose {@code formatVersion} is not one that this release reads. */
    public void requireFormat(int newest) {
        int version = integer("formatVersion");
        if (version < 1 || version > newest) {
            throw problem("has format version " + version + ", but this release reads versions 1 to " + newest
                    + ". Use a newer galaxy-maven-plugin or galaxy-engine.");
        }
    }

    public GalaxyException problem(String what) {
        return new GalaxyException(where + " " + what);
    }

    private JsonNode require(String field, Predicate<JsonNode> fits, String expected) {
        JsonNode value = node.get(field);
        if (value == null || !fits.test(value)) {
            throw new GalaxyException(where + "/" + field + (value == null ? " is missing" : " must be " + expected));
        }
        return value;
    }
}
