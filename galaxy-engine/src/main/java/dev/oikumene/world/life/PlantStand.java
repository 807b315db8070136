package dev.oikumene.world.life;

/**
 * A place where a species grows.
 *
 * @param latitude with the longitude, in degrees
 * @param scale of its mesh
 * @param leafDensity the moisture there, from 0 to 1
 */
public record PlantStand(int species, double latitude, double longitude, double scale, double leafDensity) {}
