package dev.oikumene.artifact.chart;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.core.io.JsonStringEncoder;
import dev.oikumene.format.json.Json;
import dev.oikumene.format.json.JsonValue;
import dev.oikumene.kernel.Utf8Builder;
import dev.oikumene.model.StarSystem;
import dev.oikumene.model.fields.FieldType;
import dev.oikumene.model.fields.SystemField;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** {@code systems/<id>.json}. */
final class SystemJson {
    static final String FOLDER = "systems/";
    static final int LARGEST_BYTES = 1 << 16;

    private static final Pattern ID = Pattern.compile("[0-9a-f-]{36}");
    /** A group whose keys are longer than this, together, has a line for each. */
    private static final int MOST_KEY_LETTERS_A_LINE = 60;
    /** The text before each field's value, and then the end. In a cold JVM this is far quicker than a generator. */
    private static final List<String> FRAME = frame();

    private SystemJson() {}

    static String path(StarSystem system) {
        return FOLDER + system.id() + ".json";
    }

    static Utf8Builder text(StarSystem system) {
        Utf8Builder json = new Utf8Builder(1024);
        int at = 0;
        for (SystemField field : SystemField.ALL) {
            append(json.ascii(FRAME.get(at++)), field.type(), field.of(system));
        }
        return json.ascii(FRAME.get(at));
    }

    /** A field's value as JSON. */
    static String value(FieldType type, Object value) {
        return append(new Utf8Builder(), type, value).toString();
    }

    static Utf8Builder append(Utf8Builder json, FieldType type, Object value) {
        if (value instanceof Double number) {
            return json.decimal(number, Json.DECIMALS);
        }
        if (value instanceof Number number) {
            return json.whole(number.longValue());
        }
        if (value instanceof List<?> items) {
            return list(json, type instanceof FieldType.Choices choices ? choices.of() : type, items);
        }
        return value instanceof Boolean ? json.ascii(value.toString()) : quoted(json, type, value);
    }

    private static Utf8Builder list(Utf8Builder json, FieldType itemType, List<?> items) {
        json.ascii('[');
        for (int at = 0; at < items.size(); at++) {
            quoted(at == 0 ? json : json.ascii(','), itemType, items.get(at));
        }
        return json.ascii(']');
    }

    private static Utf8Builder quoted(Utf8Builder json, FieldType type, Object value) {
        json.ascii('"');
        if (type instanceof FieldType.Choice choice) {
            json.ascii(choice.label(value));
        } else if (type instanceof FieldType.Id) {
            json.ascii((String) value);
        } else {
            json.text(new String(JsonStringEncoder.getInstance().quoteAsString((String) value)));
        }
        return json.ascii('"');
    }

    private static List<String> frame() {
        Map<String, List<SystemField>> groups = SystemField.byGroup();
        StringJoiner lines = new StringJoiner(",\n  ", "{\n  ", "\n}\n");
        for (SystemField field : SystemField.ALL) {
            List<SystemField> group = requireNonNull(groups.get(field.group()));
            if (field.group().isEmpty()) {
                lines.add(slot(field));
            } else if (group.get(0) == field) {
                boolean wide =
                        group.stream().mapToInt(member -> member.key().length()).sum() > MOST_KEY_LETTERS_A_LINE;
                String gap = wide ? "\n    " : " ";
                lines.add(group.stream()
                        .map(SystemJson::slot)
                        .collect(Collectors.joining(
                                "," + gap, "\"" + field.group() + "\": {" + gap, wide ? "\n  }" : " }")));
            }
        }
        return List.of(lines.toString().split("\\?", -1));
    }

    private static String slot(SystemField field) {
        return "\"" + field.key() + "\": ?";
    }

    /** Ids go into SQL and file names without escaping, so nothing else may pass for one. */
    static String id(JsonValue json, String field) {
        String id = json.text(field);
        if (!ID.matcher(id).matches()) {
            throw json.problem("has a " + field + " that is not a UUID");
        }
        return id;
    }

    static StarSystem read(JsonValue json) {
        StarSystem system = SystemField.assemble(field -> read(json, field));
        if (json.flag(SystemField.IS_OIKUMENE.key()) != system.isOikumene()) {
            throw json.problem("has an isOikumene that contradicts its classification");
        }
        if (!json.where().equals(path(system))) {
            throw json.problem("holds the system with id " + system.id());
        }
        return system;
    }

    private static Object read(JsonValue json, SystemField field) {
        boolean top = field.group().isEmpty();
        if (field.since() > 1 && !(top ? json.node() : json.node().path(field.group())).has(field.key())) {
            return field.type().empty();
        }
        return read(top ? json : json.get(field.group()), field.key(), field.type());
    }

    private static Object read(JsonValue json, String key, FieldType type) {
        if (type instanceof FieldType.Whole) {
            return json.integer(key);
        }
        if (type instanceof FieldType.Amount) {
            return json.wide(key);
        }
        if (type instanceof FieldType.Decimal) {
            return json.number(key);
        }
        if (type instanceof FieldType.Flag) {
            return json.flag(key);
        }
        if (type instanceof FieldType.Choice choice) {
            return json.choice(key, choice.constants(), choice::label);
        }
        if (type instanceof FieldType.Choices choices) {
            return json.items(key).stream()
                    .map(item -> item.asChoice(choices.of().constants(), choices.of()::label))
                    .toList();
        }
        if (type instanceof FieldType.Texts) {
            return json.items(key).stream().map(JsonValue::asText).toList();
        }
        return type instanceof FieldType.Id ? id(json, key) : json.text(key);
    }
}
