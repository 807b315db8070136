package dev.oikumene.config.sheet;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Predicate;

/** Judges which columns of a sheet without a header could hold names. */
final class NameColumns {
    private static final double MOST = 0.7;

    private NameColumns() {}

    /** Each test narrows the choice, unless no column passes it. */
    static List<Integer> among(List<Spreadsheet.Row> rows) {
        SortedMap<Integer, List<String>> columns = new TreeMap<>();
        for (Spreadsheet.Row row : rows) {
            for (int column = 0; column < row.cells().size(); column++) {
                String name = NameCell.name(row.cell(column));
                if (!name.isEmpty()) {
                    columns.computeIfAbsent(column, absent -> new ArrayList<>()).add(name);
                }
            }
        }
        narrow(columns, cells -> (double) cells.stream().distinct().count() >= MOST * cells.size());
        narrow(columns, cells -> most(cells, NameCell::isCapitalised));
        narrow(columns, cells -> !most(cells, cell -> NameCell.words(cell).size() > 1));
        return List.copyOf(columns.keySet());
    }

    private static void narrow(Map<Integer, List<String>> columns, Predicate<List<String>> test) {
        if (columns.values().stream().anyMatch(test)) {
            columns.values().removeIf(test.negate());
        }
    }

    private static boolean most(List<String> cells, Predicate<String> test) {
        return (double) cells.stream().filter(test).count() >= MOST * cells.size();
    }
}
