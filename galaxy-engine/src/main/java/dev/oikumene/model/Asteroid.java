package dev.oikumene.model;

/**
 * One rock of an asteroid field, at x and y astronomical units from the star.
 *
 * @param diameter in kilometres
 */
public record Asteroid(double x, double y, double diameter) {}
