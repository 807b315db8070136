package dev.oikumene.format.csv;

import dev.oikumene.config.sheet.SheetCell;
import dev.oikumene.format.json.Json;
import dev.oikumene.kernel.Utf8Builder;

/** A sheet in which no cell can run as a formula, and numbers stay numbers. */
public final class CsvWriter {
    private final Utf8Builder text = new Utf8Builder();
    private boolean ascii = true;
    private boolean startsRow = true;

    /** A number, a flag or a label of the engine's own, which holds no separator or quote. */
    public CsvWriter plain(Object value) {
        if (value instanceof Double number) {
            next().decimal(number, Json.DECIMALS);
        } else if (value instanceof Number number) {
            next().whole(number.longValue());
        } else {
            next().ascii(value.toString());
        }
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
        next().text(bare ? cell : '"' + cell.replace("\"", "\"\"") + '"');
        return this;
    }

    public void endRow() {
        text.ascii('\n');
        startsRow = true;
    }

    /** UTF-8, with a byte-order mark if a spreadsheet needs one to tell. */
    public Utf8Builder finish() {
        return ascii ? text : text.insert(0, "\uFEFF");
    }

    private Utf8Builder next() {
        if (!startsRow) {
            text.ascii(',');
        }
        startsRow = false;
        return text;
    }
}
