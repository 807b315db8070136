package dev.oikumene.model;

/**
 * Something that the game did to a system: a row of the table {@code events}, with any settlers that it has.
 *
 * @param id orders events that have the same time
 * @param time in the game's own unit
 * @param body the index of the planet or asteroid field; 0 for other targets
 * @param amount the share of the original deposits that was mined, from 0 to 1; otherwise unused
 * @param name the new name; otherwise unused
 * @param settlers how many people come, if it is a {@link #landing}; otherwise 0
 */
public record GameEvent(
        long id, Site site, long time, Kind kind, Target target, int body, double amount, String name, int settlers) {
    public GameEvent {
        if (!(amount >= 0 && amount <= 1)) {
            throw new GalaxyException("The amount of event " + id + " must be from 0 to 1");
        }
        if (body < 0 || (body > 0 && (target == Target.SYSTEM || target == Target.STATION))) {
            throw new GalaxyException(
                    "The body of event " + id + " must be the index of a planet or asteroid field, or else 0");
        }
        if (kind == Kind.RENAMED && name.isEmpty()) {
            throw new GalaxyException("Event " + id + " renames something, so it needs a name");
        }
        if (settlers != 0 && (settlers < 0 || kind != Kind.MINED || target != Target.SYSTEM || amount > 0)) {
            throw new GalaxyException("The settlers of event " + id + " must be 0; only GameEvent.landing brings some");
        }
    }

    /** Without settlers. */
    public GameEvent(long id, Site site, long time, Kind kind, Target target, int body, double amount, String name) {
        this(id, site, time, kind, target, body, amount, name, 0);
    }

    /**
     * Settlers who found a colony or join it: the kind "colonised" of JavaScript and of the view {@code events_full}. Like
     * its row in {@code events}, it mines nothing of the system, so code that knows no colonies can take it as it is.
     */
    public static GameEvent landing(long id, Site site, long time, int settlers) {
        if (settlers < 1) {
            throw new GalaxyException("Event " + id + " is a landing, so it needs at least one settler");
        }
        return new GameEvent(id, site, time, Kind.MINED, Target.SYSTEM, 0, 0, "", settlers);
    }

    /** What happened. SQL has these in lower case. */
    public enum Kind {
        MINED,
        DESTROYED,
        RENAMED
    }

    /** What it happened to. SQL has these in lower case. */
    public enum Target {
        SYSTEM,
        PLANET,
        ASTEROID_FIELD,
        STATION
    }
}
