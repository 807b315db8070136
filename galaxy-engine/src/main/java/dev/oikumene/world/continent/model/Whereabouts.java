package dev.oikumene.world.continent.model;

import dev.oikumene.kernel.FloatGrid;
import dev.oikumene.world.terrain.GlobePlace;

/**
 * Where on its globe a continent lies, and the climate that it has there.
 *
 * @param moisture from 0 to 1; 0 everywhere on a planet without air
 */
public record Whereabouts(GlobePlace centre, FloatGrid kelvin, FloatGrid moisture) {}
