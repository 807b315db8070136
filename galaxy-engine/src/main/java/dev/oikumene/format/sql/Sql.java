package dev.oikumene.format.sql;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.oikumene.format.json.Json;
import dev.oikumene.kernel.Utf8Builder;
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
        Utf8Builder sql = new Utf8Builder();
        append(sql, value);
        return sql.toString();
    }

    static void append(Utf8Builder sql, Object value) {
        if (value instanceof Integer number) {
            sql.whole(number);
        } else if (value instanceof String text) {
            appendText(sql, text);
        } else if (value instanceof Plain plain) {
            sql.ascii('\'').ascii(plain.text()).ascii('\'');
        } else if (value instanceof Double number) {
            sql.decimal(number, Json.DECIMALS);
        } else if (value instanceof Long number) {
            sql.whole(number);
        } else if (value instanceof Boolean flag) {
            sql.ascii(flag ? '1' : '0');
        } else if (value instanceof Blob blob) {
            sql.ascii("X'").ascii(blob.hex()).ascii('\'');
        } else if (value instanceof Code code) {
            sql.text(code.sql());
        } else {
            throw new IllegalArgumentException("No SQL form for " + value.getClass());
        }
    }

    /**
     * Wrangler searches and splits a file as text, and refuses one with BEGIN TRANSACTION even inside a string. So all
     * but the plainest text travels as hex. That also keeps the files in ASCII.
     */
    private static void appendText(Utf8Builder sql, String text) {
        if (isPlain(text)) {
            sql.ascii('\'').ascii(text).ascii('\'');
        } else {
            sql.ascii("CAST(X'")
                    .ascii(HexFormat.of().formatHex(text.getBytes(UTF_8)))
                    .ascii("' AS TEXT)");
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
    static void appendRow(Utf8Builder sql, List<Object> row) {
        char separator = '(';
        for (Object value : row) {
            append(sql.ascii(separator), value);
            separator = ',';
        }
        sql.ascii(')');
    }
}
