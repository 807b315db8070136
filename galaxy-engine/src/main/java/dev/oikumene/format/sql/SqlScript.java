package dev.oikumene.format.sql;

import dev.oikumene.kernel.Numbers;
import dev.oikumene.model.GalaxyException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;

/**
 * Writes statements into numbered files within D1's limits. Each file is one step. It begins with guards, its
 * statements take effect only while it is the next step, and it ends by recording that it ran.
 */
public final class SqlScript {
    private static final int STATEMENT_BYTES = 90_000;
    /** D1 also limits the size of a compiled statement, which grows with the number of values. */
    private static final int STATEMENT_VALUES = 6_000;

    private static final int FILE_BYTES = 6_000_000;
    private static final int PAGE_BYTES = 4096;
    private static final int ROW_BYTES = 1_900_000;
    private static final int PIECE_BYTES = 80_000;

    private final BiConsumer<String, String> files;
    private final String folder;
    private final Protocol protocol;
    private final Map<String, Object> values;
    private final StringBuilder file = new StringBuilder();
    private String topic = "";
    private int step;
    private long rowsWritten;
    private long bytesStored;

    /**
     * The SQL that makes steps safe, as templates that may use {@code :script} and {@code :step}.
     *
     * @param script names this script, in the database and in its files' names
     * @param gate a condition that holds while the step is the next one
     */
    public record Protocol(String script, String opening, String gate, String closing) {}

    /** What running a script asks of D1: an estimate of the rows written, index entries included, and of their size. */
    public record Footprint(int files, long rowsWritten, long bytes) {
        private static final int FREE_ROWS_A_DAY = 100_000;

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

    /** {@code files} takes the path and the text of each file. */
    public SqlScript(BiConsumer<String, String> files, String folder, Protocol protocol, Map<String, Object> values) {
        this.files = files;
        this.folder = folder;
        this.protocol = protocol;
        this.values = new HashMap<>(values);
        this.values.put("script", protocol.script());
    }

    /** What follows goes into files named after this topic. A topic without statements makes no file. */
    public void topic(String name) {
        endFile();
        topic = name;
    }

    /** Adds statements from a template. They must take care of the gate themselves. */
    public void template(String sql) {
        makeRoom(sql.length());
        file.append(Sql.fill(sql, values));
    }

    /** Inserts the rows, or updates those whose key exists. Never REPLACE: that would cascade to a game's own rows. */
    public void upsert(SqlTable table, Iterable<List<Object>> rows) {
        String updates = table.columns().stream()
                .skip(table.keyColumns())
                .map(column -> column + " = excluded." + column)
                .collect(Collectors.joining(", "));
        String head =
                "INSERT INTO " + table.name() + " (" + String.join(", ", table.columns()) + ") SELECT * FROM (VALUES\n";
        String tail = " ON CONFLICT (" + String.join(", ", table.key()) + ") DO UPDATE SET " + updates;
        List<List<Object>> oversized = new ArrayList<>();
        batch(table, head, "\n) WHERE ", tail, rows, row -> {
            if (row.get(row.size() - 1) instanceof Sql.Plain last && last.text().length() > PIECE_BYTES) {
                oversized.add(row);
                List<Object> shortened = new ArrayList<>(row);
                shortened.set(row.size() - 1, new Sql.Plain(last.text().substring(0, PIECE_BYTES)));
                return shortened;
            }
            return row;
        });
        oversized.forEach(row -> appendRest(table, row));
    }

    /** A last column that is too long for one statement arrives in pieces. */
    private void appendRest(SqlTable table, List<Object> row) {
        String text = ((Sql.Plain) row.get(row.size() - 1)).text();
        String column = table.columns().get(row.size() - 1);
        if (text.length() > ROW_BYTES) {
            throw new GalaxyException(
                    "A row of " + table.name() + " would exceed D1's limit of 2 MB. Make the galaxy smaller.");
        }
        StringBuilder key = new StringBuilder();
        tuple(key, table.keyOf(row));
        for (int at = PIECE_BYTES; at < text.length(); at += PIECE_BYTES) {
            String piece = Sql.literal(new Sql.Plain(text.substring(at, Math.min(text.length(), at + PIECE_BYTES))));
            statement(
                    "UPDATE " + table.name() + " SET " + column + " = " + column + " || " + piece + " WHERE ("
                            + String.join(", ", table.key()) + ") = " + key + " AND length(" + column + ") = " + at
                            + " AND ",
                    "");
            rowsWritten++;
        }
    }

    public void delete(SqlTable table, Iterable<List<Object>> keys) {
        forKeys(table, "DELETE FROM " + table.name(), keys);
    }

    public void deleteWhere(SqlTable table, String condition) {
        statement("DELETE FROM " + table.name() + " WHERE " + condition + " AND ", "");
    }

    /** Applies an assignment such as "retired = 1" to the rows with these keys. */
    public void update(SqlTable table, String assignment, Iterable<List<Object>> keys) {
        forKeys(table, "UPDATE " + table.name() + " SET " + assignment, keys);
    }

    private void forKeys(SqlTable table, String action, Iterable<List<Object>> keys) {
        // Selecting from the list, instead of naming it directly, lets SQLite use the primary key for pairs too.
        String head = action + " WHERE (" + String.join(", ", table.key()) + ") IN (SELECT * FROM (VALUES\n";
        batch(table, head, "\n)) AND ", "", keys, UnaryOperator.identity());
    }

    private void batch(
            SqlTable table,
            String head,
            String beforeGate,
            String afterGate,
            Iterable<List<Object>> rows,
            UnaryOperator<List<Object>> fit) {
        StringBuilder sql = new StringBuilder(head);
        StringBuilder next = new StringBuilder();
        int count = 0;
        for (List<Object> row : rows) {
            next.setLength(0);
            tuple(next, fit.apply(row));
            if (count > 0
                    && (sql.length() + next.length() > STATEMENT_BYTES || count + row.size() > STATEMENT_VALUES)) {
                statement(sql.append(beforeGate), afterGate);
                sql.setLength(head.length());
                count = 0;
            }
            sql.append(count == 0 ? "" : ",\n").append(next);
            count += row.size();
            rowsWritten += 1 + table.indexes();
            bytesStored += storedBytes(table, row, next.length());
        }
        if (count > 0) {
            statement(sql.append(beforeGate), afterGate);
        }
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

    private static void tuple(StringBuilder sql, List<Object> row) {
        char separator = '(';
        for (Object value : row) {
            Sql.append(sql.append(separator), value);
            separator = ',';
        }
        sql.append(')');
    }

    private void statement(CharSequence beforeGate, String afterGate) {
        makeRoom(beforeGate.length());
        file.append(beforeGate)
                .append(Sql.fill(protocol.gate(), values))
                .append(afterGate)
                .append(";\n");
    }

    private void makeRoom(int bytes) {
        if (file.length() + bytes > FILE_BYTES) {
            endFile();
        }
        if (file.isEmpty()) {
            values.put("step", ++step);
            file.append(Sql.fill(protocol.opening(), values));
        }
    }

    private void endFile() {
        if (!file.isEmpty()) {
            file.append(Sql.fill(protocol.closing(), values));
            // Wrangler remembers migrations by name, so the name must tell one script from another.
            String number = Integer.toString(10_000 + step).substring(1);
            files.accept(folder + "/" + number + "_" + topic + "_" + protocol.script() + ".sql", file.toString());
            file.setLength(0);
            rowsWritten++;
        }
    }

    public Footprint finish() {
        endFile();
        return new Footprint(step, rowsWritten, bytesStored);
    }
}
