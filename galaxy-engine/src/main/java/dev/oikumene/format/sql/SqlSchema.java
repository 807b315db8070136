package dev.oikumene.format.sql;

import static dev.oikumene.format.sql.SqlTemplates.own;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * The tables, indexes and views of one part of a database, such as the galaxy, at one version. A migration may only
 * create things: plain SQL has no other change that is safe to run again and leaves a game's rows alone. Views are
 * made anew each time, so they alone can change.
 */
public final class SqlSchema {
    private static final Pattern CREATE = Pattern.compile(
            "CREATE (?:TABLE IF NOT EXISTS (?<table>\\w+) \\(|(?:UNIQUE )?INDEX IF NOT EXISTS (?<index>\\w+) ON (?<parent>\\w+) "
                    + "|VIEW (?<view>\\w+) AS )(?<rest>.*)",
            Pattern.DOTALL);
    private static final Pattern COLUMN = Pattern.compile("(?m)^ +([a-z][a-z0-9_]*) (?:TEXT|INTEGER|REAL|BLOB|ANY)\\b");
    /** Tells our views, whatever their version, from a game's. */
    private static final String VIEW_MARK = "made_by_galaxy_plugin";

    private final SqlTemplates templates;
    private final String opening;
    private final Set<String> unread;
    private final List<Created> created = new ArrayList<>();
    private final StringBuilder migration = new StringBuilder();
    private final String clashCheck;
    private final String versionCheck;

    private record Created(String name, String type, String parent, List<String> columns) {}

    /**
     * @param guard the table of the opening that shows a database to be ours
     * @param opening the template that starts every file: it creates the bookkeeping, and checks it
     * @param migrations the template of all versions so far, with a column on each line
     * @param unread tables that no script reads or writes, so that a loaded database may have them in any shape
     */
    public SqlSchema(
            SqlTemplates templates,
            String part,
            int version,
            String guard,
            String opening,
            String migrations,
            Set<String> unread) {
        String guardTable = templates.prefix() + guard;
        this.templates = templates
                .with("part", part)
                .with("schema_version", version)
                .with("guard", guardTable)
                .with("guard_table", new Sql.Code(guardTable));
        this.opening = opening;
        this.unread = unread;
        String versions = templates.fill(own("versions"));
        for (String statement : statements(
                versions + this.templates.with("script", "").with("step", 0).fill(opening))) {
            if (statement.startsWith("CREATE")) {
                register(statement);
            }
        }
        for (String statement : statements(this.templates.fill(migrations))) {
            migration.append(register(statement)).append(";\n");
        }
        migration.append(this.templates.fill(own("migrated")));
        clashCheck = clashes().refusal();
        versionCheck = versions + newer().refusal();
    }

    private static List<String> statements(String sql) {
        return Pattern.compile(";\\R").splitAsStream(sql).toList();
    }

    /** Notes what a statement creates, and gives it in a form that can be run again. */
    private String register(String statement) {
        Matcher create = CREATE.matcher(statement);
        if (!create.matches()) {
            throw new IllegalArgumentException("A migration cannot safely run this twice: " + statement);
        }
        String table = create.group("table");
        String view = create.group("view");
        if (view != null) {
            created.add(new Created(view, "view", "", List.of()));
            return "DROP VIEW IF EXISTS " + view + ";\nCREATE VIEW " + view + " AS SELECT * FROM ("
                    + create.group("rest") + ") AS " + VIEW_MARK;
        }
        if (table == null) {
            created.add(new Created(create.group("index"), "index", create.group("parent"), List.of()));
        } else {
            List<String> columns = COLUMN.matcher(statement)
                    .results()
                    .map(column -> column.group(1))
                    .toList();
            boolean free = unread.contains(table.substring(templates.prefix().length()));
            created.add(new Created(table, "table", "", free ? List.of() : columns));
        }
        return statement;
    }

    private SqlCheck clashes() {
        String objects = SqlRows.of(created.stream()
                .map(thing -> List.<Object>of(thing.name(), thing.type(), thing.parent(), json(thing.columns())))
                .toList());
        String other = templates.prefix().equalsIgnoreCase("gx_") ? "gx2_" : "gx_";
        return new SqlCheck(
                templates
                        .with("objects", new Sql.Code(objects))
                        .with("view_mark", VIEW_MARK)
                        .code(own("clashes")),
                "This database already uses names that these files need",
                "Rename yours, or before the first load set <sql><tablePrefix>" + other
                        + "</tablePrefix></sql> in the pom");
    }

    private SqlCheck newer() {
        return new SqlCheck(
                templates.code(own("newer")),
                "This database has a newer schema than these files",
                "Build them again with the newer plugin");
    }

    private static String json(List<String> names) {
        return names.stream().map(name -> '"' + name + '"').collect(Collectors.joining(",", "[", "]"));
    }

    /** The statements that bring any earlier version, or an empty database, to this one. */
    public String migration() {
        return migration.toString();
    }

    /** A query for the game's tables that have a foreign key to this one. */
    public Sql.Code references(SqlTable table) {
        return new GameRules(this, table).references();
    }

    /** Refuses, while {@code pending} holds, a unique index or a trigger of the game's that might reject a row. */
    public SqlCheck untried(SqlTable table, Sql.Code pending) {
        return new GameRules(this, table).untried(false, pending);
    }

    /** Refuses a database that has one of the names for something else. It creates nothing. */
    String clashCheck() {
        return clashCheck;
    }

    String versionCheck() {
        return versionCheck;
    }

    SqlTemplates templates() {
        return templates;
    }

    String opening() {
        return opening;
    }

    /** The names of all that it creates, as a JSON array. */
    String names() {
        return json(created.stream().map(Created::name).toList());
    }
}
