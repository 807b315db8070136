package dev.oikumene.config.sheet;

import dev.oikumene.model.GalaxyException;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * The names in a list as somebody kept it: a name a line, a run of them, or a column of a sheet.
 *
 * @param layout where they were found, in words
 */
public record NameList(List<String> names, String layout) {
    private static final int LONGEST_NAME = 100;
    private static final int MOST_ROWS = 1_000_000;
    /** With this many names in each row, it is a run of names that has been wrapped. */
    private static final int WIDE_ROW = 4;

    private static final Pattern NAME_HEADING = Pattern.compile(
            "(?iu)(?:(?:star|system|place|planet|world|town|city|first|given|last|full|example)[ _-]?){0,2}"
                    + "(?:names?|namen|noms?|nombres?|nomes?|naam|namn|navn|nazwa|имя|название|名前|名称)");
    private static final Pattern OTHER_HEADING = Pattern.compile(
            "(?i)meanings?|gloss|notes?|description|origin|comments?|translation|source|language|type|id");

    /** Every line is one name, whatever else it holds. Blank lines, and everything from a {@code #} on, are ignored. */
    public static NameList byLines(String text, String source) {
        Pattern spaces = Pattern.compile("[\\h\\x{FEFF}\\x{200B}\\x1A]+");
        List<String> names = new ArrayList<>();
        int number = 0;
        for (String line : text.lines().toList()) {
            add(names, spaces.matcher(line.split("#", 2)[0]).replaceAll(" ").strip(), source, ++number);
        }
        return of(names, "each line as it stands", source);
    }

    /**
     * Finds the names, and leaves out headings, numbering, glosses and markup.
     *
     * @throws GalaxyException if it cannot be told which of several columns holds them
     */
    public static NameList read(String text, String source) {
        String plain = PastedText.plain(text, source);
        return Spreadsheet.fromHeader(plain, source, NameList::isHeader, MOST_ROWS)
                .map(sheet -> underHeader(sheet.rows(), source))
                .orElseGet(() -> withoutHeader(rows(plain), source));
    }

    private static boolean isHeader(Spreadsheet.Row row) {
        return !headed(row, NAME_HEADING).isEmpty()
                || (!headed(row, OTHER_HEADING).isEmpty() && row.filled() > 1 && row.line() == 1);
    }

    private static List<Integer> headed(Spreadsheet.Row row, Pattern heading) {
        return IntStream.range(0, row.cells().size())
                .filter(column -> heading.matcher(NameCell.withoutAsides(row.cell(column))
                                .replaceAll("[*:]", "")
                                .strip())
                        .matches())
                .boxed()
                .toList();
    }

    private static NameList underHeader(List<Spreadsheet.Row> rows, String source) {
        Spreadsheet.Row header = rows.get(0);
        List<Spreadsheet.Row> body =
                rows.stream().filter(row -> !row.cells().equals(header.cells())).toList();
        List<Integer> columns = headed(header, NAME_HEADING);
        List<Integer> plainly = headed(header, Pattern.compile("(?i)name"));
        columns = plainly.size() == 1 ? plainly : columns;
        if (columns.size() > 1) {
            throw ambiguous(source, header, columns);
        }
        if (columns.isEmpty() || header.cells().size() == 1) {
            return withoutHeader(columns.isEmpty() ? body : rows(body), source);
        }
        int column = columns.get(0);
        return column(
                body, column, " (\"" + header.cell(column) + "\") under the header on line " + header.line(), source);
    }

    /** Rows that were read under the wrong separator, as their one heading did not show which it is. */
    private static List<Spreadsheet.Row> rows(List<Spreadsheet.Row> body) {
        StringBuilder text = new StringBuilder();
        int line = 1;
        for (Spreadsheet.Row row : body) {
            text.append("\n".repeat(row.line() - line))
                    .append(String.join("\t", row.cells()).replace('\n', ' '));
            line = row.line();
        }
        return rows(text.toString());
    }

    private static List<Spreadsheet.Row> rows(String text) {
        List<String> lines = text.lines().map(NameList::withoutGloss).toList();
        long written = lines.stream().filter(line -> !line.isBlank()).count();
        boolean aligned =
                2 * lines.stream().filter(line -> line.strip().contains("  ")).count() > written;
        List<String> parted = aligned && Spreadsheet.commonestSeparator(lines) == ',' && !text.contains(",")
                ? lines.stream()
                        .map(line -> line.strip().replaceAll(" {2,}", "\t"))
                        .toList()
                : lines;
        char separator = Spreadsheet.commonestSeparator(parted);
        List<Spreadsheet.Row> rows = new ArrayList<>();
        for (int line = 0; line < parted.size(); line++) {
            List<String> cells = parted.get(line).indexOf(separator) < 0
                    ? List.of(parted.get(line))
                    : Spreadsheet.cellsOf(parted.get(line), separator);
            Spreadsheet.Row row = new Spreadsheet.Row(
                    line + 1, cells.stream().map(NameCell::name).toList());
            if (row.filled() > 0) {
                rows.add(row);
            }
        }
        return rows.size() > 1 && isTitle(rows.get(0), rows.get(1)) ? rows.subList(1, rows.size()) : rows;
    }

    /** A gloss may hold commas, so it goes before the line is cut. A label before a run of names goes instead of them. */
    private static String withoutGloss(String line) {
        String text = NameCell.withoutAsides(line).replaceAll("(?<=\\p{L}) ?[•·] ", ", ");
        String[] parts = NameCell.GLOSS_MARK.split(NameCell.withoutMarker(text), -1);
        if (parts.length != 2 || parts[1].isBlank() || parts[0].matches(".*[,;\\t|\"].*")) {
            return text;
        }
        List<String> after = List.of(parts[1].split("[,;]"));
        return after.size() >= WIDE_ROW && after.stream().allMatch(NameCell::isCapitalised) ? parts[1] : parts[0];
    }

    /** Several words that stand apart at the top, and are not written as the names are. */
    private static boolean isTitle(Spreadsheet.Row first, Spreadsheet.Row second) {
        String text = String.join(" ", first.cells());
        return first.filled() == 1
                && second.line() > first.line() + 1
                && NameCell.words(text).size() > 1
                && (second.filled() > 1
                        || (!NameCell.isCapitalised(text) && NameCell.isCapitalised(String.join(" ", second.cells()))));
    }

    private static NameList withoutHeader(List<Spreadsheet.Row> rows, String source) {
        List<Spreadsheet.Row> several =
                rows.stream().filter(row -> row.filled() > 1).toList();
        if (several.size() > 1 && 2 * several.size() > rows.size()) {
            List<Integer> columns = NameColumns.among(rows);
            if (columns.size() == 1) {
                return column(rows, columns.get(0), ", the only one that reads as names", source);
            }
            // A run that is wrapped at its commas has a separator at the end of each line.
            boolean wrapped = several.subList(0, several.size() - 1).stream()
                    .allMatch(row -> row.cell(row.cells().size() - 1).isEmpty());
            if (columns.size() < WIDE_ROW && !wrapped) {
                throw ambiguous(source, several.get(0), columns);
            }
        }
        List<String> names = new ArrayList<>();
        rows.forEach(row -> namesIn(row).forEach(name -> add(names, name, source, row.line())));
        return of(names, names.size() > rows.size() ? "several to a line" : "one a line", source);
    }

    /** The first cell, and those after it that are written as it is. The others are its gloss. */
    private static List<String> namesIn(Spreadsheet.Row row) {
        List<String> cells = row.cells().stream()
                .map(NameCell::name)
                .filter(cell -> !cell.isEmpty())
                .toList();
        List<String> names = new ArrayList<>();
        for (String cell : cells) {
            if (names.isEmpty() || NameCell.isCapitalised(cell) || !NameCell.isCapitalised(names.get(0))) {
                boolean last = cells.size() > 2 && cell.equals(cells.get(cells.size() - 1));
                boolean spaced = cell.length() > LONGEST_NAME
                        && NameCell.words(cell).stream().allMatch(NameCell::isCapitalised);
                names.addAll(
                        spaced
                                ? NameCell.words(cell)
                                : last ? List.of(cell.split("(?:^| )(?:and|or|&) ")) : List.of(cell));
            }
        }
        return names;
    }

    private static NameList column(List<Spreadsheet.Row> rows, int column, String why, String source) {
        List<String> names = new ArrayList<>();
        rows.forEach(row -> add(names, NameCell.name(row.cell(column)), source, row.line()));
        return of(names, "column " + Spreadsheet.letterOf(column) + why, source);
    }

    private static void add(List<String> names, String name, String source, int line) {
        if (name.length() > LONGEST_NAME) {
            throw new GalaxyException(source + ", line " + line + ", is longer than " + LONGEST_NAME
                    + " characters; write one name a line");
        }
        if (!name.isEmpty()) {
            names.add(name);
        }
    }

    private static NameList of(List<String> names, String layout, String source) {
        if (names.isEmpty()) {
            throw new GalaxyException(source + " holds no names; write one a line");
        }
        return new NameList(names, layout);
    }

    private static GalaxyException ambiguous(String source, Spreadsheet.Row row, List<Integer> columns) {
        String why = "each of the columns "
                + columns.stream()
                        .map(column -> Spreadsheet.letterOf(column) + " (\"" + row.cell(column) + "\")")
                        .collect(Collectors.joining(", "))
                + " could hold the names";
        return new GalaxyException(source + ", line " + row.line() + ", is ambiguous: " + why
                + ". Put the header \"name\" above the right one, or write one name a line");
    }
}
