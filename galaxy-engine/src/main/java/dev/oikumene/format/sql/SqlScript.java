package dev.oikumene.format.sql;

import dev.oikumene.kernel.Numbers;
import dev.oikumene.kernel.Utf8Builder;
import dev.oikumene.model.GalaxyException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.StreamSupport;

/**
 * Writes statements into numbered files within D1's limits. Each file is one step. It begins with guards, its
 * statements take effect only while it is the next step, and it ends by recording that it ran.
 */
public final class SqlScript {
    private static final int PAGE_BYTES = 4096;
    private static final int ROW_BYTES = 1_900_000;
    private static final int PIECE_BYTES = 80_000;

    private final SqlFiles files;
    private final SqlSchema schema;
    private final SqlTemplates templates;
    private final Protocol protocol;
    /** The tables that are written after the first file, and whether rows are deleted from them then. */
    private final Map<SqlTable, Boolean> lateTables = new LinkedHashMap<>();

    private long rowsWritten;
    private long bytesStored;

    /**
     * The SQL that makes steps safe. The last three are templates that may use {@code :script} and {@code :step}.
     *
     * @param script names this script, in the database and in its files' names
     * @param firstChecks statements that come before all others in every file
     * @param gate a condition that holds while the step is the next one
     * @param loaded a condition that holds once the database has all of this script's content
     */
    public record Protocol(String script, String firstChecks, String gate, String loaded, String closing) {}

    /** What running a script asks of D1: an estimate of the rows written, index entries included, and of their size. */
    public record Footprint(int files, long rowsWritten, long bytes) {
        private static final int FREE_ROWS_A_DAY = 100_000;

        public Footprint plus(Footprint other) {
            return new Footprint(files + other.files, rowsWritten + other.rowsWritten, bytes + other.bytes);
        }

        /** For a load, which is all that the database then holds. */
        public String describeWithSize() {
            return describe() + " and " + Numbers.text((double) bytes / 1e6, 1) + " MB of database";
        }

        public String describe() {
            return files + " SQL files, about " + Numbers.grouped(rowsWritten) + " rows written ("
                    + (rowsWritten > FREE_ROWS_A_DAY ? "over" : "within") + " D1's free "
                    + Numbers.grouped(FREE_ROWS_A_DAY)
                    + " a day)";
        }
    }

    /** {@code sink} takes the path and the text of each file, which is its own only during the call. */
    public SqlScript(BiConsumer<String, Utf8Builder> sink, String folder, SqlSchema schema, Protocol protocol) {
        SqlTemplates named = schema.templates().with("script", protocol.script());
        this.schema = schema;
        this.protocol = protocol;
        this.templates = named;
        this.files = new SqlFiles(
                sink,
                folder,
                protocol.script(),
                step -> protocol.firstChecks()
                        + schema.clashCheck()
                        + (step == SqlFiles.PREFACE ? "" : schema.versionCheck())
                        + named.with("step", step).fill(schema.opening()),
                step -> named.with("step", step).fill(protocol.closing()));
    }

    public SqlTemplates templates() {
        return templates;
    }

    /** What follows goes into files named after this topic. A topic without statements makes no file. */
    public void topic(String name) {
        files.topic(name);
    }

    /** Adds checks that come before anything else. Too many for the first file get files of their own before it. */
    public void checkFirst(List<SqlCheck> checks) {
        StringBuilder sql = new StringBuilder();
        for (SqlCheck check : checks) {
            if (sql.length() > SqlFiles.FILE_BYTES / 3) {
                files.preface(sql);
                sql.setLength(0);
            }
            sql.append(check.refusal());
        }
        add(sql.toString());
    }

    public void check(SqlCheck check) {
        add(check.refusal());
    }

    /** Brings the tables to the schema's version. */
    public void migrate() {
        add(schema.migration());
    }

    /** Adds statements from a template. They must take care of the gate themselves. */
    public void template(String sql) {
        files.withRoom(sql.length()).text(fill(sql));
    }

    /** Inserts the rows, or updates those whose key exists. Never REPLACE: that would cascade to a game's own rows. */
    public void upsert(SqlTable table, Iterable<List<Object>> rows) {
        List<List<Object>> oversized = new ArrayList<>();
        Iterable<List<Object>> fitted = () -> StreamSupport.stream(rows.spliterator(), false)
                .map(row -> {
                    if (row.get(row.size() - 1) instanceof Sql.Plain last
                            && last.text().length() > PIECE_BYTES) {
                        oversized.add(row);
                        List<Object> shortened = new ArrayList<>(row);
                        shortened.set(row.size() - 1, new Sql.Plain(last.text().substring(0, PIECE_BYTES)));
                        return shortened;
                    }
                    return row;
                })
                .iterator();
        insert(table, fitted, this::gate, "");
        oversized.forEach(row -> appendRest(table, row));
    }

    /**
     * Like {@link #upsert}, for rows that no content hash vouches for: a database that holds this content already
     * takes them too. Only rows that differ are written, so a script carries all of them. Each must fit a statement.
     */
    public void backfill(SqlTable table, Iterable<List<Object>> rows) {
        String differs = join(table, " OR ", column -> column + " IS NOT excluded." + column + " COLLATE BINARY");
        insert(table, rows, this::gateOrLoaded, " WHERE " + differs);
    }

    /** Deletes whichever of these rows {@link #backfill} once wrote. Few will exist, so the estimate counts none. */
    public void clear(SqlTable table, Iterable<List<Object>> keys) {
        SqlRows.split(keys, (row, bytes) -> {}, list -> delete(table, keyIn(table, list), this::gateOrLoaded));
    }

    private void insert(SqlTable table, Iterable<List<Object>> rows, Supplier<String> gate, String onlyIf) {
        String head =
                "INSERT INTO " + name(table) + " (" + String.join(", ", table.columns()) + ") SELECT * FROM (VALUES\n";
        String updates = join(table, ", ", column -> column + " = excluded." + column);
        String tail = " ON CONFLICT (" + String.join(", ", table.key()) + ") DO "
                + (updates.isEmpty() ? "NOTHING" : "UPDATE SET " + updates + onlyIf) + ";\n";
        SqlRows.split(
                rows,
                (row, bytes) -> count(table, row, bytes),
                list -> fileFor(table, list.length(), false)
                        .text(head)
                        .add(list)
                        .text("\n) WHERE ")
                        .text(gate.get())
                        .text(tail));
    }

    private static String join(SqlTable table, String separator, Function<String, String> ofValueColumn) {
        return table.columns().stream()
                .skip(table.keyColumns())
                .map(ofValueColumn)
                .collect(Collectors.joining(separator));
    }

    /** A last column that is too long for one statement arrives in pieces. */
    private void appendRest(SqlTable table, List<Object> row) {
        String text = ((Sql.Plain) row.get(row.size() - 1)).text();
        String column = table.columns().get(row.size() - 1);
        if (text.length() > ROW_BYTES) {
            throw new GalaxyException(
                    "A row of " + table.name() + " would exceed D1's limit of 2 MB. Make the galaxy smaller.");
        }
        Utf8Builder key = new Utf8Builder();
        Sql.appendRow(key, table.keyOf(row));
        for (int at = PIECE_BYTES; at < text.length(); at += PIECE_BYTES) {
            String piece = Sql.literal(new Sql.Plain(text.substring(at, Math.min(text.length(), at + PIECE_BYTES))));
            update(
                    table,
                    column + " = " + column + " || " + piece,
                    "(" + String.join(", ", table.key()) + ") = " + key + " AND length(" + column + ") = " + at);
            rowsWritten++;
        }
    }

    /** Deletes rows, unless one of the game's refers to any of them: then the file fails. */
    public void delete(SqlTable table, Iterable<List<Object>> keys) {
        SqlRows.split(keys, (row, bytes) -> count(table, row, bytes), list -> deleteWhere(table, keyIn(table, list)));
    }

    public void deleteWhere(SqlTable table, String condition) {
        delete(table, condition, this::gate);
    }

    private void delete(SqlTable table, String condition, Supplier<String> gate) {
        fileFor(table, condition.length(), true)
                .text(new GameRules(schema, table)
                        .guarded("DELETE FROM " + name(table) + " WHERE " + condition + " AND " + gate.get() + ";"));
    }

    /** Applies an assignment such as "retired = 1" to the rows with these keys. */
    public void update(SqlTable table, String assignment, Iterable<List<Object>> keys) {
        SqlRows.split(
                keys, (row, bytes) -> count(table, row, bytes), list -> update(table, assignment, keyIn(table, list)));
    }

    private void update(SqlTable table, String assignment, String condition) {
        fileFor(table, assignment.length() + condition.length(), false)
                .text("UPDATE " + name(table) + " SET " + assignment + " WHERE " + condition + " AND " + gate()
                        + ";\n");
    }

    /** Selecting from the list, instead of naming it directly, lets SQLite use the primary key for pairs too. */
    private static String keyIn(SqlTable table, Utf8Builder list) {
        return "(" + String.join(", ", table.key()) + ") IN (SELECT * FROM (VALUES\n" + list + "\n))";
    }

    private void count(SqlTable table, List<Object> row, int literalBytes) {
        rowsWritten += 1 + table.indexes();
        bytesStored += storedBytes(table, row, literalBytes);
    }

    /** Pages that are filled out of key order stay about a fifth empty, and an index repeats about a key's worth. */
    private static long storedBytes(SqlTable table, List<Object> row, int literalBytes) {
        boolean blob = row.get(row.size() - 1) instanceof Sql.Blob;
        if (blob) {
            return literalBytes / 2;
        }
        // In a table without row ids, a row beyond a quarter of a page spills into a page of its own.
        long own = literalBytes > PAGE_BYTES / 4
                ? PAGE_BYTES / 8 + (literalBytes / PAGE_BYTES + 1) * PAGE_BYTES
                : literalBytes * 6L / 5;
        return own + table.indexes() * (16L + 38L * table.keyColumns()) * 6 / 5;
    }

    private void add(String sql) {
        files.withRoom(sql.length()).text(sql);
    }

    private Utf8Builder fileFor(SqlTable table, int bytes, boolean deletes) {
        Utf8Builder file = files.withRoom(bytes);
        if (files.step() > 1) {
            lateTables.merge(table, deletes, Boolean::logicalOr);
        }
        return file;
    }

    private String name(SqlTable table) {
        return templates.prefix() + table.name();
    }

    private String fill(String template) {
        return templates.with("step", files.step()).fill(template);
    }

    private String gate() {
        return fill(protocol.gate()).strip();
    }

    private String gateOrLoaded() {
        return "(" + gate() + " OR " + fill(protocol.loaded()).strip() + ")";
    }

    public Footprint finish() {
        return finish("");
    }

    /**
     * Finishes a script that must not stop half way. D1 undoes a file that fails, so the first is its own trial. For
     * what later files write, the first refuses any rule of the game's that might object, while {@code pending} holds.
     */
    public Footprint finishUpgrade(Sql.Code pending) {
        return finish(lateTables.entrySet().stream()
                .map(late -> new GameRules(schema, late.getKey())
                        .untried(late.getValue(), pending)
                        .refusal())
                .collect(Collectors.joining()));
    }

    private Footprint finish(String checks) {
        return new Footprint(files.finish(checks), rowsWritten + files.step(), bytesStored);
    }
}
