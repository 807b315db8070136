package dev.oikumene.artifact.npm;

import com.fasterxml.jackson.databind.JsonNode;
import dev.oikumene.artifact.chart.GalaxyWriter;
import dev.oikumene.config.GalaxyConfig;
import dev.oikumene.config.Parameter;
import dev.oikumene.format.json.JsonValue;
import dev.oikumene.kernel.Resources;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** TypeScript for the JSON files, from their schemas. */
final class FileTypes {
    /** Each world's files that the package holds, with its schema and the place in that. */
    static final Map<String, String> OF_WORLDS = Map.of(
            "planet.json", "worlds/planet#",
            "globe/globe.json", "globe/globe#",
            "life/flora.json", "life/life#/$defs/flora",
            "life/fauna.json", "life/life#/$defs/fauna",
            "life/deposits.json", "life/life#/$defs/deposits",
            "strategy/map.json", "strategy/strategy#/$defs/map",
            "strategy/tiles.json", "strategy/strategy#/$defs/tiles",
            "strategy/starts.json", "strategy/strategy#/$defs/starts",
            "continent/world.json", "continent/world#");

    private static final Map<String, String> OF_GALAXY = Map.of(
            "metadata.json",
            "metadata",
            "systems/<id>.json",
            "system",
            "routes.json",
            "routes",
            "trade.json",
            "trade",
            "bodies.jsonl",
            "bodies",
            "manifest.json",
            "manifest",
            "canon.json",
            "canon",
            "provenance.json",
            "provenance");

    /** Optional in a schema only because format 1 lacks them. A package never does. */
    private static final Set<String> ALWAYS_THERE = Set.of("hazards", "chartFrame");

    /** The parameters that have a value in any configuration. */
    private static final Set<String> NEVER_NULL =
            GalaxyConfig.of("any").values().keySet();

    private final JsonNode root;

    private FileTypes(String schema) {
        root = JsonValue.parse(schema, "a schema").node();
    }

    /** The members of the interface {@code Files}. */
    static String members() {
        Stream<String> galaxy = OF_GALAXY.entrySet().stream()
                .map(file -> new FileTypes(GalaxyWriter.schema(file.getValue())).member(file.getKey(), ""));
        Stream<String> worlds = OF_WORLDS.entrySet().stream().map(file -> {
            String[] place = file.getValue().split("#", -1);
            return new FileTypes(Resources.text(FileTypes.class, "/dev/oikumene/artifact/" + place[0] + ".schema.json"))
                    .member(file.getKey(), place[1]);
        });
        return Stream.concat(galaxy, worlds).sorted().collect(Collectors.joining());
    }

    /** The type of the metadata's {@code config}. */
    static String config() {
        return section(GalaxyConfig.parameters(), 0, "");
    }

    private static String section(List<Parameter> parameters, int depth, String indent) {
        StringBuilder text = new StringBuilder("{\n");
        String inner = indent + "  ";
        parameters.stream()
                .collect(Collectors.groupingBy(
                        parameter -> parameter.path().split("\\.", -1)[depth], LinkedHashMap::new, Collectors.toList()))
                .forEach((key, members) -> {
                    Parameter first = members.get(0);
                    boolean leaf = first.path().split("\\.", -1).length == depth + 1;
                    String type = leaf ? typeOf(first) : section(members, depth + 1, inner);
                    text.append(field(inner, leaf ? first.description() : "", key, type));
                });
        return text + indent + "}";
    }

    private static String typeOf(Parameter parameter) {
        String type = switch (parameter.kind()) {
            case INTEGER, NUMBER -> "number";
            case BOOLEAN -> "boolean";
            case TEXT, CHOICE, FILE -> "string";
        };
        return NEVER_NULL.contains(parameter.path()) ? type : type + " | null";
    }

    private String member(String file, String pointer) {
        return field("  ", "", '"' + file + '"', type(root.at(pointer), "  "));
    }

    private static String field(String indent, String meaning, String name, String type) {
        String comment = meaning.isEmpty() ? "" : indent + "/** " + meaning.replace("*/", "* /") + " */\n";
        return comment + indent + name + ": " + type + ";\n";
    }

    private String type(JsonNode schema, String indent) {
        if (schema.has("$ref")) {
            return type(root.at(schema.get("$ref").asText().substring(1)), indent);
        }
        if (schema.has("const")) {
            return schema.get("const").toString();
        }
        JsonNode kinds = schema.path("type");
        Stream<String> choices;
        if (schema.has("enum")) {
            choices = schema.get("enum").valueStream().map(JsonNode::toString);
        } else if (kinds.isMissingNode() && schema.has("anyOf")) {
            choices = schema.get("anyOf").valueStream().map(choice -> type(choice, indent));
        } else {
            choices = (kinds.isArray() ? kinds.valueStream() : Stream.of(kinds))
                    .map(kind -> type(kind.asText(), schema, indent));
        }
        return choices.distinct().collect(Collectors.joining(" | "));
    }

    private String type(String kind, JsonNode schema, String indent) {
        return switch (kind) {
            case "integer" -> "number";
            case "number", "string", "boolean", "null" -> kind;
            case "array" -> list(schema, type(schema.path("items"), indent));
            case "object" -> object(schema, indent);
            default -> throw new IllegalArgumentException("A schema gives no type: " + schema);
        };
    }

    private static String list(JsonNode schema, String item) {
        boolean pair =
                schema.path("minItems").asInt() == 2 && schema.path("maxItems").asInt() == 2;
        return pair ? "[" + item + ", " + item + "]" : item.matches("\\w+") ? item + "[]" : "Array<" + item + ">";
    }

    private String object(JsonNode schema, String indent) {
        if (!schema.has("properties")) {
            if (!schema.has("additionalProperties")) {
                throw new IllegalArgumentException("A schema does not say what an object holds: " + schema);
            }
            return "Record<string, " + type(schema.get("additionalProperties"), indent) + ">";
        }
        List<String> required =
                schema.path("required").valueStream().map(JsonNode::asText).toList();
        StringBuilder text = new StringBuilder("{\n");
        String inner = indent + "  ";
        schema.get("properties").forEachEntry((name, value) -> {
            String type = name.equals("config") && required.contains("stats") ? "GalaxyConfig" : type(value, inner);
            String mark = required.contains(name) || ALWAYS_THERE.contains(name) ? "" : "?";
            text.append(field(inner, value.path("description").asText(), name + mark, type));
        });
        return text + indent + "}";
    }
}
