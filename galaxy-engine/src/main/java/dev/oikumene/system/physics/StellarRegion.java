package dev.oikumene.system.physics;

/**
 * What a sector hands down to its systems.
 *
 * @param metallicity the share of heavy elements; about 0.02 near the Sun
 * @param age of its oldest stars, in billions of years
 */
public record StellarRegion(double metallicity, double age) {}
