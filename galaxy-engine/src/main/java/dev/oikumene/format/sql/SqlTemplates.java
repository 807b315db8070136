package dev.oikumene.format.sql;

import static java.util.Objects.requireNonNull;

import dev.oikumene.kernel.Resources;
import java.util.HashMap;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Fills templates. <code>{name}</code> is a table, view or index and takes the prefix; {@code :name} is a value. Lines
 * of comment are dropped, because they have broken remote migrations.
 */
public record SqlTemplates(String prefix, Map<String, Object> values) {
    private static final Pattern COMMENT = Pattern.compile("(?m)^ *--.*\\R");
    private static final Pattern PLACEHOLDER = Pattern.compile("\\{([a-z][a-z0-9_]*)}|:([a-z_]+)");

    public SqlTemplates with(String name, Object value) {
        Map<String, Object> more = new HashMap<>(values);
        more.put(name, value);
        return new SqlTemplates(prefix, more);
    }

    /** Adds the table's name as the text {@code :table} and as the identifier {@code :table_name}. */
    public SqlTemplates with(SqlTable table) {
        return with("table", prefix + table.name()).with("table_name", new Sql.Code(prefix + table.name()));
    }

    public String fill(String template) {
        return PLACEHOLDER
                .matcher(COMMENT.matcher(template).replaceAll(""))
                .replaceAll(name -> Matcher.quoteReplacement(
                        name.group(1) != null
                                ? prefix + name.group(1)
                                : Sql.literal(requireNonNull(values.get(name.group(2)), name.group()))));
    }

    /** A filled template, to be part of another. */
    public Sql.Code code(String template) {
        return new Sql.Code(fill(template).strip());
    }

    /** One of this package's own templates. */
    static String own(String name) {
        return Resources.text(SqlTemplates.class, name + ".sql");
    }
}
