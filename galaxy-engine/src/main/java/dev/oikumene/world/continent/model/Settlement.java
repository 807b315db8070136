package dev.oikumene.world.continent.model;

/** What stands at a location's seat. */
public record Settlement(Kind kind, long population) {
    public static final Settlement NONE = new Settlement(Kind.NONE, 0);

    /** Those from {@link #OUTPOST} on are sealed against the air. */
    public enum Kind {
        NONE,
        CAMP,
        HAMLET,
        VILLAGE,
        TOWN,
        CITY,
        METROPOLIS,
        OUTPOST,
        /** Dug into the rock, by people who can no longer build a dome. */
        WARREN,
        DOME,
        ARCOLOGY
    }

    public boolean exists() {
        return kind != Kind.NONE;
    }
}
