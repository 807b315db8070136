package dev.oikumene.config;

/**
 * A parameter as the documentation describes it.
 *
 * @param path its keys joined by dots, such as "routes.maxRange"
 * @param defaultValue empty if there is none
 * @param allowed the values it takes, in words
 */
public record Parameter(String path, Kind kind, String defaultValue, String allowed, String description) {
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
