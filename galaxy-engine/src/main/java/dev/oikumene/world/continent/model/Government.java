package dev.oikumene.world.continent.model;

/** What kind of thing a realm is. */
public enum Government {
    /** Only a region on a surveyor's map: nobody lives there. */
    NONE,
    CLAN,
    COMPANY,
    COMMUNE,
    OLIGARCHY,
    REPUBLIC,
    TECHNOCRACY,
    COLONY,
    /** One of several, on a balkanised world. */
    STATE,
    BUREAUCRACY,
    AUTOCRACY,
    THEOCRACY,
    OTHER,
    /** Land that a rival of the world's government holds. */
    FACTION
}
