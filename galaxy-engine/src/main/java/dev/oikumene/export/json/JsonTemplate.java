package dev.oikumene.export.json;

import com.fasterxml.jackson.core.io.JsonStringEncoder;
import dev.oikumene.kernel.Numbers;

/** JSON with a {@code ?} for each value. For thousands of like objects in a cold JVM it is far quicker than a generator. */
public final class JsonTemplate {
    private final String[] fragments;

    /** A value that is JSON already. */
    public record Raw(String json) {}

    public JsonTemplate(String template) {
        fragments = template.split("\\?", -1);
    }

    /** Takes texts, whole numbers, doubles, booleans and {@link Raw} values, in the template's order. */
    public StringBuilder fill(StringBuilder json, Object... values) {
        if (values.length != fragments.length - 1) {
            throw new IllegalArgumentException(values.length + " values for " + (fragments.length - 1) + " places");
        }
        for (int at = 0; at < values.length; at++) {
            append(json.append(fragments[at]), values[at]);
        }
        return json.append(fragments[values.length]);
    }

    private static void append(StringBuilder json, Object value) {
        if (value instanceof Integer number) {
            json.append(number.intValue());
        } else if (value instanceof String text) {
            JsonStringEncoder.getInstance().quoteAsString(text, json.append('"'));
            json.append('"');
        } else if (value instanceof Double number) {
            json.append(Numbers.text(number, Json.DECIMALS));
        } else if (value instanceof Raw raw) {
            json.append(raw.json());
        } else {
            json.append(value);
        }
    }
}
