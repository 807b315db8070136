package dev.oikumene.format.sql;

import dev.oikumene.kernel.Utf8Builder;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.ObjIntConsumer;

/** Rows as the lists of VALUES clauses, each short enough for one of D1's statements. */
public final class SqlRows {
    private static final int LIST_BYTES = 89_000;
    /** D1 also limits the size of a compiled statement, which grows with the number of values. */
    private static final int LIST_VALUES = 6_000;

    private SqlRows() {}

    public static List<Sql.Code> lists(Iterable<List<Object>> rows) {
        List<Sql.Code> lists = new ArrayList<>();
        split(rows, (row, bytes) -> {}, list -> lists.add(new Sql.Code(list.toString())));
        return lists;
    }

    /** One list, of rows that are known to be few. */
    static String of(List<List<Object>> rows) {
        return String.join(",\n", lists(rows).stream().map(Sql.Code::sql).toList());
    }

    /** {@code sizes} hears of each row and the length of its text. */
    static void split(Iterable<List<Object>> rows, ObjIntConsumer<List<Object>> sizes, Consumer<Utf8Builder> lists) {
        Utf8Builder list = new Utf8Builder();
        Utf8Builder next = new Utf8Builder();
        int count = 0;
        for (List<Object> row : rows) {
            next.clear();
            Sql.appendRow(next, row);
            if (count > 0 && (list.length() + next.length() > LIST_BYTES || count + row.size() > LIST_VALUES)) {
                lists.accept(list);
                list.clear();
                count = 0;
            }
            list.ascii(count == 0 ? "" : ",\n").add(next);
            count += row.size();
            sizes.accept(row, next.length());
        }
        if (count > 0) {
            lists.accept(list);
        }
    }
}
