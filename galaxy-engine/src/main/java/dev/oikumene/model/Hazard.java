package dev.oikumene.model;

import dev.oikumene.kernel.EnumText;

/** Why a system is dangerous, in the order in which hazards are listed. */
public enum Hazard {
    RADIATION,
    FLARES,
    METEORS,
    VACUUM,
    THIN_AIR,
    TOXIC_AIR,
    CORROSIVE_AIR,
    ICE,
    COLD,
    HEAT,
    DROUGHT,
    STORMS,
    QUAKES,
    PLAGUE,
    PREDATORS;

    private final String label = EnumText.words(this);

    /** As written in JSON and SQL: {@code corrosive air}. */
    public String label() {
        return label;
    }
}
