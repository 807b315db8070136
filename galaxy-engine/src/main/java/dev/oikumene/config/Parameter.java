package dev.oikumene.config;

import java.util.Map;

/**
 * A parameter as the documentation describes it.
 *
 * @param path its keys joined by dots, such as "routes.maxRange"
 * @param defaultValue in edition 1; empty if there is none
 * @param allowed the values it takes, in words
 * @param laterDefaults by edition, where they differ from edition 1's
 */
public record Parameter(
        String path,
        Kind kind,
        String defaultValue,
        String allowed,
        String description,
        Map<Integer, String> laterDefaults) {
    public Parameter {
        laterDefaults = Map.copyOf(laterDefaults);
    }

    public Parameter(String path, Kind kind, String defaultValue, String allowed, String description) {
        this(path, kind, defaultValue, allowed, description, Map.of());
    }

    /** Its default in an edition; empty if there is none. */
    public String defaultIn(int edition) {
        return laterDefaults.getOrDefault(edition, defaultValue);
    }

    /** What sort of value a parameter takes. */
    public enum Kind {
        INTEGER,
        NUMBER,
        BOOLEAN,
        TEXT,
        CHOICE,
        FILE
    }
}
