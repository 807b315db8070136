package dev.oikumene.config.sheet;

import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.dataformat.csv.CsvFactory;
import com.fasterxml.jackson.dataformat.csv.CsvParser;
import com.fasterxml.jackson.dataformat.csv.CsvSchema;
import dev.oikumene.kernel.Numbers;
import dev.oikumene.model.GalaxyException;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** The rows of a sheet that was saved as text, whichever of the usual separators it has. Empty rows are left out. */
public record Spreadsheet(List<Row> rows) {
    private static final int MOST_COLUMNS = 20_000;

    /** In the order of preference: a comma is the likeliest to be a part of a cell. */
    private static final String SEPARATORS = "\t;|,";
    /** Enough for any title, and few enough to try every separator on. */
    private static final int MOST_ROWS_ABOVE_HEADER = 50;

    private static final Pattern DECLARED =
            Pattern.compile("\\A\"?sep=(.)\"?[,;\\t]*(?=\\R)", Pattern.CASE_INSENSITIVE);
    private static final Pattern EDGES = Pattern.compile(
            "^[\\s\\h\\x{FEFF}\\x{200B}\\x1A]+|(?<![\\s\\h\\x{FEFF}\\x{200B}\\x1A])[\\s\\h\\x{FEFF}\\x{200B}\\x1A]++$");
    private static final CsvFactory CSV =
            CsvFactory.builder().enable(CsvParser.Feature.TRIM_SPACES).build();

    /** {@code line} is where the row starts, counted from 1. {@code untrimmed} keeps the spaces within quotes. */
    public record Row(int line, List<String> cells, List<String> untrimmed) {
        Row(int line, List<String> cells) {
            this(line, cells, cells);
        }

        /** Empty beyond the row's end. */
        public String cell(int column) {
            return column < cells.size() ? cells.get(column) : "";
        }

        public long filled() {
            return (long) cells.size() - Collections.frequency(cells, "");
        }
    }

    /**
     * The sheet from its header on, under the separator that gives the widest header. Empty if none gives one.
     *
     * @throws GalaxyException if a row from the header on is malformed, or there are more than {@code mostRows}
     */
    public static Optional<Spreadsheet> fromHeader(String text, String source, Predicate<Row> isHeader, int mostRows) {
        Matcher declared = DECLARED.matcher(text);
        String separators = declared.find() ? declared.group(1) : SEPARATORS;
        Row widest = null;
        char chosen = ',';
        // Line by line, since a title need not be well-formed.
        List<String> top = text.lines().limit(MOST_ROWS_ABOVE_HEADER).toList();
        for (int line = 1; line <= top.size() && widest == null; line++) {
            for (int at = 0; at < separators.length(); at++) {
                char separator = separators.charAt(at);
                Row row = new Row(line, cellsOf(top.get(line - 1), separator));
                if (isHeader.test(row)
                        && (widest == null
                                || row.cells().size() > widest.cells().size())) {
                    widest = row;
                    chosen = separator;
                }
            }
        }
        if (widest == null) {
            return Optional.empty();
        }
        int above = widest.line() - 1;
        String rest = text.lines().skip(above).collect(Collectors.joining("\n", "\n".repeat(above), ""));
        return Optional.of(parse(rest, source, chosen, mostRows));
    }

    /** One line as cells. Quotes that do not pair up are taken as text. */
    static List<String> cellsOf(String line, char separator) {
        try {
            List<Row> rows = parse(line, "", separator, 1).rows();
            return rows.isEmpty() ? List.of() : rows.get(0).cells();
        } catch (GalaxyException malformed) {
            return Arrays.stream(line.split(Pattern.quote(String.valueOf(separator)), -1))
                    .map(Spreadsheet::trim)
                    .toList();
        }
    }

    /** The separator that most of these lines have; a comma if none has any. */
    static char commonestSeparator(List<String> lines) {
        char commonest = ',';
        long most = 0;
        for (int at = 0; at < SEPARATORS.length(); at++) {
            char separator = SEPARATORS.charAt(at);
            long count = lines.stream()
                    .filter(line -> line.indexOf(separator) >= 0
                            && cellsOf(line, separator).size() > 1)
                    .count();
            if (count > most) {
                most = count;
                commonest = separator;
            }
        }
        return commonest;
    }

    private static Spreadsheet parse(String text, String source, char separator, int mostRows) {
        List<Row> rows = new ArrayList<>();
        int line = 1;
        try (CsvParser csv = CSV.createParser(text)) {
            csv.setSchema(CsvSchema.emptySchema().withColumnSeparator(separator));
            while (csv.nextToken() == JsonToken.START_ARRAY) {
                List<String> cells = new ArrayList<>();
                List<String> untrimmed = new ArrayList<>();
                int lines = 1;
                while (csv.nextToken() == JsonToken.VALUE_STRING && cells.size() <= MOST_COLUMNS) {
                    String cell = csv.getText();
                    lines += cell.indexOf('\n') < 0
                            ? 0
                            : (int) cell.chars()
                                    .filter(letter -> letter == '\n')
                                    .count();
                    cells.add(trim(cell));
                    untrimmed.add(cell);
                }
                Row row = new Row(line, cells, cells.equals(untrimmed) ? cells : untrimmed);
                if (row.filled() > 0) {
                    rows.add(row);
                }
                if (rows.size() > mostRows || cells.size() > MOST_COLUMNS) {
                    throw new GalaxyException(source + ":" + line + ": the sheet is past the limit of "
                            + Numbers.grouped(mostRows) + " rows and " + Numbers.grouped(MOST_COLUMNS) + " columns");
                }
                line += lines;
            }
        } catch (IOException e) {
            throw new GalaxyException(
                    source + ":" + line
                            + ": a cell's quotes do not pair up; put the whole cell in double quotes, and double each one inside it",
                    e);
        }
        return new Spreadsheet(rows);
    }

    /** Without the spaces at its ends, those that do not show included. */
    public static String trim(String cell) {
        boolean plain = cell.isEmpty() || (isPlain(cell.charAt(0)) && isPlain(cell.charAt(cell.length() - 1)));
        return plain ? cell : EDGES.matcher(cell).replaceAll("");
    }

    private static boolean isPlain(char letter) {
        return letter > ' ' && letter < 0x7F;
    }

    /** A column as a spreadsheet labels it: A for 0, AA for 26. */
    public static String letterOf(int column) {
        return (column < 26 ? "" : letterOf(column / 26 - 1)) + (char) ('A' + column % 26);
    }
}
