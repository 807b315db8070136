package dev.oikumene.format.sql;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.oikumene.format.json.Json;
import dev.oikumene.kernel.Numbers;
import java.util.HexFormat;
import java.util.List;

/** Values as SQL text. */
public final class Sql {
    private Sql() {}

    /** Text that the engine itself made of digits and punctuation, so that it needs no inspection. */
    public record Plain(String text) {}

    /** Bytes as a blob. Unlike an array, it equals another of the same content. */
    public record Blob(String hex) {}

    /** A piece of SQL, which goes into a template as it is. */
    public record Code(String sql) {}

    public static String literal(Object value) {
        StringBuilder sql = new StringBuilder();
        append(sql, value);
        return sql.toString();
    }

    static void append(StringBuilder sql, Object value) {
        if (value instanceof Integer number) {
            sql.append(number.intValue());
        } else if (value instanceof String text) {
            appendText(sql, text);
        } else if (value instanceof Plain plain) {
            sql.append('\'').append(plain.text()).append('\'');
        } else if (value instanceof Double number) {
            sql.append(Numbers.text(number, Json.DECIMALS));
        } else if (value instanceof Long number) {
            sql.append(number.longValue());
        } else if (value instanceof Boolean flag) {
            sql.append(flag ? '1' : '0');
        } else if (value instanceof Blob blob) {
            sql.append("X'").append(blob.hex()).append('\'');
        } else if (value instanceof Code code) {
            sql.append(code.sql());
        } else {
            throw new IllegalArgumentException("No SQL form for " + value.getClass());
        }
    }

    /**
     * Wrangler searches and splits a file as text, and refuses one with BEGIN TRANSACTION even inside a string. So all
     * but the plainest text travels as hex. That also keeps the files in ASCII.
     */
    private static void appendText(StringBuilder sql, String text) {
        if (isPlain(text)) {
            sql.append('\'').append(text).append('\'');
        } else {
            sql.append("CAST(X'")
                    .append(HexFormat.of().formatHex(text.getBytes(UTF_8)))
                    .append("' AS TEXT)");
        }
    }

    private static boolean isPlain(String text) {
        char before = 0;
        for (int at = 0; at < text.length(); at++) {
            char c = text.charAt(at);
            if (c < ' '
                    || c > '~'
                    || c == '\''
                    || c == ';'
                    || c == '\\'
                    || c == '*'
                    || c == '$'
                    || (c == '-' && before == '-')
                    || (before == ' ' && text.regionMatches(true, at, "TRANSACTION", 0, "TRANSACTION".length()))) {
                return false;
            }
            before = c;
        }
        return true;
    }

    /** The values in brackets, as one row of a VALUES list. */
    static void appendRow(StringBuilder sql, List<Object> row) {
        char separator = '(';
        for (Object value : row) {
            append(sql.append(separator), value);
            separator = ',';
        }
        sql.append(')');
    }
}
