package dev.oikumene.format.csv;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.oikumene.config.sheet.SheetCell;
import dev.oikumene.format.json.Json;
import dev.oikumene.kernel.Numbers;

/** A sheet in which no cell can run as a formula, and numbers stay numbers. */
public final class CsvWriter {
    private final StringBuilder text = new StringBuilder();
    private boolean ascii = true;
    private boolean startsRow = true;

    /** A number, a flag or a label of the engine's own, which holds no separator or quote. */
    public CsvWriter plain(Object value) {
        next().append(value instanceof Double number ? Numbers.text(number, Json.DECIMALS) : value);
        return this;
    }

    /** Anybody's text. It is in quotes unless it is only letters, digits and spaces, whatever separator a spreadsheet expects. */
    public CsvWriter text(String value) {
        String cell = SheetCell.guarded(value);
        boolean bare = !cell.endsWith(" ");
        for (int at = 0; at < cell.length(); at++) {
            ascii &= cell.charAt(at) < 0x80;
            bare &= cell.charAt(at) == ' ' || Character.isLetterOrDigit(cell.charAt(at));
        }
        next().append(bare ? cell : '"' + cell.replace("\"", "\"\"") + '"');
        return this;
    }

    public void endRow() {
        text.append('\n');
        startsRow = true;
    }

    /** UTF-8, with a byte-order mark if a spreadsheet needs one to tell. */
    public byte[] bytes() {
        return ((ascii ? "" : "\uFEFF") + text).getBytes(UTF_8);
    }

    private StringBuilder next() {
        if (!startsRow) {
            text.append(',');
        }
        startsRow = false;
        return text;
    }
}
