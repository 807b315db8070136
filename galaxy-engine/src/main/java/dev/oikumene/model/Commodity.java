package dev.oikumene.model;

/** What markets trade. */
public enum Commodity {
    FOOD,
    WATER,
    ORE,
    FUEL,
    MACHINERY,
    ELECTRONICS,
    MEDICINE,
    LUXURIES
}
