package dev.oikumene.model;

/**
 * Something that the game did to a system: a row of the view {@code events_full}.
 *
 * @param id orders events that have the same time
 * @param time in the game's own unit
 * @param body the index of the planet or asteroid field; 0 for other targets
 * @param amount the share of the original deposits that was mined, from 0 to 1; otherwise unused
 * @param name the new name; otherwise unused
 * @param settlers how many people land, to found a colony or to join it; otherwise unused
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
        if (kind == Kind.COLONISED && (target != Target.SYSTEM || settlers < 1)) {
            throw new GalaxyException(
                    "Event " + id + " colonises, so it needs the target SYSTEM and at least one settler");
        }
    }

    /** Without settlers. */
    public GameEvent(long id, Site site, long time, Kind kind, Target target, int body, double amount, String name) {
        this(id, site, time, kind, target, body, amount, name, 0);
    }

    /** What happened. SQL has these in lower case. */
    public enum Kind {
        MINED,
        DESTROYED,
        RENAMED,
        COLONISED
    }

    /** What it happened to. SQL has these in lower case. */
    public enum Target {
        SYSTEM,
        PLANET,
        ASTEROID_FIELD,
        STATION
    }
}
