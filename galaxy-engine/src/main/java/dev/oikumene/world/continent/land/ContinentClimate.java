package dev.oikumene.world.continent.land;

import dev.oikumene.kernel.FloatGrid;
import dev.oikumene.kernel.Numbers;
import dev.oikumene.kernel.Seed;
import dev.oikumene.world.Conditions;
import dev.oikumene.world.continent.model.ContinentPlan;
import dev.oikumene.world.terrain.GlobePlace;
import dev.oikumene.world.terrain.SurfaceClimate;

/**
 * The climate of a continent, which starts from its planet's.
 *
 * @param wetness from 0 to 1
 */
record ContinentClimate(FloatGrid kelvin, FloatGrid wetness) {
    private static final double KELVIN_PER_KM_SOUTH = 0.007;
    private static final double LAPSE_KELVIN_PER_METRE = 0.0075;
    private static final double SHADOW_KM = 90;
    private static final double FULL_SHADOW_METRES = 2200;
    private static final int NOISE_CELLS = 128;

    static ContinentClimate over(ContinentPlan plan, FloatGrid metres) {
        Conditions planet = plan.conditions();
        int size = plan.size();
        Seed seed = plan.seed().derive("weather");
        TurnedNoise showers = new TurnedNoise(
                seed, 4 * Math.sqrt(plan.extentKm() / ContinentPlan.PROVINCE_KM), Math.max(NOISE_CELLS, size / 2));
        FloatGrid shadow = shadow(plan, metres, seed.unit() < 0.5);
        double supply = planet.hasRain() ? Math.min(1, 0.45 + 1.5 * planet.oceanShare()) : 0;
        return new ContinentClimate(
                FloatGrid.of(
                        size,
                        size,
                        (column, row) -> planet.temperature()
                                + KELVIN_PER_KM_SOUTH * (row - size / 2.0) * plan.cellKm()
                                - (planet.hasAir()
                                        ? LAPSE_KELVIN_PER_METRE * Math.max(0, metres.get(column, row))
                                        : 0)),
                FloatGrid.of(
                        size,
                        size,
                        (column, row) -> supply
                                * Numbers.clamp(
                                        0.56
                                                + 0.42
                                                        * showers.rolling(
                                                                (double) column / size, (double) row / size, 0.6)
                                                - 0.55 * shadow.get(column, row)
                                                + Numbers.clamp(metres.get(column, row) / 9000, 0, 0.2),
                                        0.03,
                                        1)));
    }

    /** The globe's climate, with the showers and rain shadows of the map's own relief. */
    static ContinentClimate within(
            ContinentPlan plan, FloatGrid metres, GlobePlace centre, FloatGrid shoreKelvin, FloatGrid moisture) {
        int size = plan.size();
        double lapse = globeLapse(plan.conditions());
        FloatGrid kelvin = FloatGrid.of(
                size,
                size,
                (column, row) -> shoreKelvin.sample((column + 0.5) / size, (row + 0.5) / size)
                        - lapse * Math.max(0, metres.get(column, row)));
        TurnedNoise showers = new TurnedNoise(
                plan.seed().derive("weather"), 6 * plan.featureScale(), Math.max(NOISE_CELLS, size / 2));
        double latitude = Math.abs(centre.latitude());
        FloatGrid shadow = shadow(plan, metres, latitude > 30 && latitude < 60);
        return new ContinentClimate(kelvin, FloatGrid.of(size, size, (column, row) -> {
            double x = (column + 0.5) / size;
            double y = (row + 0.5) / size;
            double local = 1 + 0.4 * showers.rolling(x, y, 0.6) - 0.25 * shadow.get(column, row);
            return Numbers.clamp(moisture.sample(x, y) * local, 0, 1);
        }));
    }

    /** The kelvin that the globe loses with each metre of height. */
    static double globeLapse(Conditions planet) {
        return SurfaceClimate.warmest(planet, 0, 0) - SurfaceClimate.warmest(planet, 0, 1);
    }

    /** From 0 to 1, how far a cell lies below the ground upwind. The wind spreads, so shadows leave no streaks. */
    private static FloatGrid shadow(ContinentPlan plan, FloatGrid metres, boolean westerly) {
        int size = plan.size();
        double kept = StrictMath.exp(-plan.cellKm() / SHADOW_KM);
        FloatGrid shadow = new FloatGrid(size, size);
        double[] barrier = new double[size];
        for (int step = 0; step < size; step++) {
            int column = westerly ? step : size - 1 - step;
            double[] before = barrier.clone();
            for (int row = 2; row < size - 2; row++) {
                double ground = Math.max(0, metres.get(column, row));
                barrier[row] = Math.max(
                        ground,
                        kept
                                * (before[row - 2] + before[row - 1] + before[row] + before[row + 1] + before[row + 2])
                                / 5);
                shadow.cells()[row * size + column] = (float) Math.min(1, (barrier[row] - ground) / FULL_SHADOW_METRES);
            }
        }
        return shadow;
    }
}
