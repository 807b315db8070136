package dev.oikumene.view.diff;

import java.util.List;

/**
 * How one world differs from its baseline.
 *
 * @param layers those whose hashes differ
 * @param settings a line for each parameter, or fact of its planet, that differs
 * @param rows what the upgrade writes
 */
public record WorldChange(String id, Fate fate, List<String> layers, List<String> settings, List<Rows> rows) {
    public enum Fate {
        ADDED,
        REMOVED,
        CHANGED,
        UNCHANGED
    }

    public record Rows(String table, int added, int changed, int removed) {}
}
