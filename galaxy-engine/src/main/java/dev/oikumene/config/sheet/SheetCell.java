package dev.oikumene.config.sheet;

/**
 * Keeps text in a sheet as text. An apostrophe goes before all that a spreadsheet would take for a formula, a number or
 * a date, which is whatever does not start with a letter.
 */
public final class SheetCell {
    private SheetCell() {}

    public static String guarded(String text) {
        return needsGuard(text) ? "'" + text : text;
    }

    public static String unguarded(String cell) {
        return cell.startsWith("'") && needsGuard(cell.substring(1)) ? cell.substring(1) : cell;
    }

    private static boolean needsGuard(String text) {
        return !text.isEmpty()
                && (!Character.isLetter(text.codePointAt(0))
                        || text.equalsIgnoreCase("true")
                        || text.equalsIgnoreCase("false"));
    }
}
