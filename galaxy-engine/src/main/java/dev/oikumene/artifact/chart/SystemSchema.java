package dev.oikumene.artifact.chart;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.oikumene.config.canon.EntryKeys;
import dev.oikumene.format.json.Json;
import dev.oikumene.model.fields.FieldType;
import dev.oikumene.model.fields.SystemField;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.stream.Collectors;

/** The JSON Schema of a system's file. */
final class SystemSchema {
    private static final String UUID = "^[0-9a-f]{8}-[0-9a-f]{4}-4[0-9a-f]{3}-[89ab][0-9a-f]{3}-[0-9a-f]{12}$";

    private SystemSchema() {}

    static String text() {
        return new String(
                Json.indented(json -> {
                    json.writeStringField("$schema", "https://json-schema.org/draft/2020-12/schema");
                    json.writeStringField("title", "A star system: systems/<id>.json");
                    object(json, SystemField.ALL, "");
                }),
                UTF_8);
    }

    /** An object whose own fields are those of {@code group}. The other fields make objects within it. */
    private static void object(JsonGenerator json, List<SystemField> fields, String group) throws IOException {
        Map<String, List<SystemField>> members = fields.stream()
                .collect(Collectors.groupingBy(
                        field -> field.group().equals(group) ? field.key() : field.group(),
                        LinkedHashMap::new,
                        Collectors.toList()));
        json.writeStringField("type", "object");
        Json.texts(
                json,
                "required",
                members.entrySet().stream()
                        .filter(member -> member.getValue().get(0).since() == 1)
                        .map(Map.Entry::getKey)
                        .toList());
        json.writeObjectFieldStart("properties");
        for (Map.Entry<String, List<SystemField>> member : members.entrySet()) {
            SystemField first = member.getValue().get(0);
            json.writeObjectFieldStart(member.getKey());
            if (first.group().equals(group)) {
                json.writeStringField("description", first.meaning());
                if (first.since() > 1 && first.type() instanceof FieldType.Text) {
                    json.writeStringField("type", "string");
                } else {
                    type(json, first.type());
                }
            } else {
                object(json, member.getValue(), first.group());
            }
            json.writeEndObject();
        }
        json.writeEndObject();
    }

    static void type(JsonGenerator json, FieldType type) throws IOException {
        if (type instanceof FieldType.Whole whole) {
            json.writeStringField("type", "integer");
            if (whole.min() > Integer.MIN_VALUE) {
                json.writeNumberField("minimum", whole.min());
            }
            if (whole.max() < Integer.MAX_VALUE) {
                json.writeNumberField("maximum", whole.max());
            }
        } else if (type instanceof FieldType.Amount) {
            json.writeStringField("type", "integer");
            json.writeNumberField("minimum", 0);
        } else if (type instanceof FieldType.Decimal decimal) {
            json.writeStringField("type", "number");
            Json.decimal(json, "minimum", decimal.min());
            Json.decimal(json, "maximum", decimal.max());
        } else if (type instanceof FieldType.Choice choice) {
            Json.texts(json, "enum", choice.labels());
        } else if (type instanceof FieldType.Choices choices) {
            json.writeStringField("type", "array");
            json.writeBooleanField("uniqueItems", true);
            Json.object(json, "items", item -> type(item, choices.of()));
        } else if (type instanceof FieldType.Texts) {
            json.writeStringField("type", "array");
            Json.object(json, "items", item -> type(item, new FieldType.Text()));
        } else if (type instanceof FieldType.Flag) {
            json.writeStringField("type", "boolean");
        } else if (type instanceof FieldType.Id) {
            json.writeStringField("type", "string");
            json.writeStringField("pattern", UUID);
        } else {
            json.writeStringField("type", "string");
            json.writeNumberField("minLength", 1);
        }
    }

    /** Canon's schema, from a text that has a place for the fields that are rolled. */
    static String ofCanon(String template) {
        return template.replace(
                "\"{{rolled}}\": {}",
                EntryKeys.AUTHORED.stream()
                        .filter(field ->
                                field.type() instanceof FieldType.Whole || field.type() instanceof FieldType.Choice)
                        .map(field -> "\"" + field.key() + "\": "
                                + Json.compact(json -> {
                                    json.writeStringField("description", field.meaning());
                                    if (field == SystemField.STARPORT) {
                                        json.writeFieldName("enum");
                                        json.writeRawValue("[0,1,2,3,4,5,\"A\",\"B\",\"C\",\"D\",\"E\",\"X\"]");
                                    } else {
                                        type(json, field.type());
                                    }
                                }))
                        .collect(Collectors.joining(",\n        ")));
    }
}
