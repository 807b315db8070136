package dev.oikumene.config.canon;

import dev.oikumene.config.sheet.SheetCell;
import dev.oikumene.config.sheet.Spreadsheet;
import dev.oikumene.model.GalaxyException;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Reads a sheet with a row for each system. An empty cell decides nothing. */
final class SheetCanon {
    private static final Set<String> PLACE_KEYS = Set.of("x", "y", "id", "at");
    private static final Pattern PLACE = Pattern.compile("[-+−'(\\[]*\\d[-\\d.,; )\\]]*|[\\p{XDigit}-]{30,}");

    private final String file;
    private final Mistakes mistakes;
    /** The key of each column; empty for one that is passed over. */
    private final List<String> keys = new ArrayList<>();

    private final Spreadsheet.Row header;

    private SheetCanon(String file, Spreadsheet.Row header, Mistakes mistakes) {
        this.file = file;
        this.header = header;
        this.mistakes = mistakes;
        header.cells().forEach(heading -> keys.add(keyOf(heading)));
    }

    static void read(String file, String text, Mistakes mistakes, Consumer<Written> entries) {
        if (text.isBlank()) {
            return;
        }
        Spreadsheet sheet = Spreadsheet.fromHeader(text, file, SheetCanon::isHeader, CanonLimits.ENTRIES + 1)
                .orElseThrow(() -> new GalaxyException(new Origin(file, 1)
                        + ": the sheet has no header; expected a row of field names, with x and y or id among them"));
        List<Spreadsheet.Row> rows = sheet.rows();
        SheetCanon reader = new SheetCanon(file, rows.get(0), mistakes);
        int end = rows.size();
        for (int row = end - 1; row > 0 && reader.isLoose(rows.get(row)); row--) {
            // Text under a gap is a title. Right under the data it is one only if it could not be a system that lacks
            // its place.
            end = rows.get(row).line() > rows.get(row - 1).line() + 1
                            || (end == row + 1 && !reader.namesSystem(rows.get(row)))
                    ? row
                    : end;
        }
        for (Spreadsheet.Row row : rows.subList(1, end)) {
            if (!isHeader(row)) {
                entries.accept(reader.entry(row));
            }
        }
    }

    private static boolean isHeader(Spreadsheet.Row row) {
        boolean id = false;
        int axes = 0;
        for (String cell : row.cells()) {
            id |= cell.equalsIgnoreCase("id");
            axes += cell.equalsIgnoreCase("x") || cell.equalsIgnoreCase("y") ? 1 : 0;
        }
        return axes == 2
                || (id
                        && row.cells().stream()
                                .noneMatch(cell -> PLACE.matcher(cell).matches()));
    }

    private String keyOf(String heading) {
        String key = EntryKeys.match(heading);
        if (key == null && !heading.isEmpty() && !EntryKeys.isDerived(heading)) {
            mistakes.add(new Origin(file, header.line()), EntryKeys.unknown(heading));
        } else if (key != null && keys.contains(key)) {
            mistakes.add(new Origin(file, header.line()), "the column " + key + " stands twice");
            return "";
        }
        return key == null ? "" : key;
    }

    /** Whether the row has nothing that could be a place. */
    private boolean isLoose(Spreadsheet.Row row) {
        return IntStream.range(0, keys.size())
                .filter(column -> PLACE_KEYS.contains(keys.get(column)))
                .noneMatch(column -> PLACE.matcher(row.cell(column)).matches());
    }

    private boolean namesSystem(Spreadsheet.Row row) {
        return row.filled() > 1 || row.cell(0).isEmpty() || keys.get(0).equals("name");
    }

    private Written entry(Spreadsheet.Row row) {
        Origin origin = new Origin(file, row.line());
        List<Written.Field> fields = new ArrayList<>(keys.size());
        for (int column = 0; column < row.cells().size(); column++) {
            if (row.cell(column).isEmpty()) {
                continue;
            }
            if (header.cell(column).isEmpty()) {
                mistakes.add(
                        origin,
                        Mistakes.quote(row.cell(column)) + " is in column " + Spreadsheet.letterOf(column)
                                + ", which has no heading; a cell that holds a separator needs double quotes");
            } else if (!keys.get(column).isEmpty()) {
                String key = keys.get(column);
                String text = SheetCell.unguarded(
                        key.equals("notes") ? row.untrimmed().get(column) : row.cell(column));
                fields.add(new Written.Field(
                        origin, key, key.equals("tags") ? tags(origin, text) : new Written.Scalar(origin, text)));
            }
        }
        return new Written.Fields(origin, fields);
    }

    /** Tags that hold a comma themselves stand as a JSON list. */
    private static Written tags(Origin origin, String cell) {
        return cell.matches("(?s)\\[(\".*\")?]")
                ? JsonCanon.read(origin, cell).get(0)
                : new Written.Scalar(origin, cell);
    }
}
