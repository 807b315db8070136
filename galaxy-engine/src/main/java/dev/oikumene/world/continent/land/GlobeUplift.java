package dev.oikumene.world.continent.land;

import dev.oikumene.kernel.FloatGrid;
import dev.oikumene.kernel.Numbers;
import dev.oikumene.kernel.Seed;
import dev.oikumene.world.Conditions;
import dev.oikumene.world.continent.model.ContinentPlan;
import java.util.Arrays;

/** The relief before erosion: the globe's, with the crests, hills and craters that are too small for it to show. */
final class GlobeUplift {
    private static final double HILL_METRES = 380;

    /** Where the globe is lower than this all over the map, its highest ground gets a range too narrow for it to show. */
    private static final double RANGE_METRES = 2400;

    private static final double RANGE_SHARE = 0.45;

    /** So that a wide plain is not raised whole. */
    private static final double MOST_MEAN_LIFT_METRES = 220;

    /** Rivers will carry off about this much again of what is left. */
    private static final double ERODED = 1.2;

    /** Heights are pressed together from here, so that none passes the ceiling. */
    private static final double TALL_METRES = 5000;

    private static final double CEILING_METRES = 7800;

    private GlobeUplift() {}

    static FloatGrid raise(ContinentPlan plan, Coast coast, FloatGrid globe) {
        Seed seed = plan.seed().derive("relief");
        int size = plan.size();
        double frequency = Math.min(size / 8.0, 7 * plan.featureScale());
        TurnedNoise east = new TurnedNoise(seed.derive("east"), frequency, (int) (8 * frequency));
        TurnedNoise south = new TurnedNoise(seed.derive("south"), frequency, (int) (8 * frequency));
        TurnedNoise hills = new TurnedNoise(seed.derive("hills"), 0.6 * frequency, size);
        TurnedNoise crests = new TurnedNoise(seed.derive("crests"), frequency, size);
        TurnedNoise grain = new TurnedNoise(seed.derive("grain"), size / 14.0, size);
        TurnedNoise hollows = new TurnedNoise(seed.derive("hollows"), 0.7 * frequency, (int) (8 * frequency));
        float[] sorted = globe.cells().clone();
        Arrays.sort(sorted);
        double summit = Math.max(1, sorted[sorted.length * 97 / 100]);
        double spread = 0;
        for (float metres : sorted) {
            spread += range(metres / summit) / sorted.length;
        }
        double lift =
                Math.min(RANGE_SHARE * Math.max(0, RANGE_METRES - summit), MOST_MEAN_LIFT_METRES / (spread + 0.01));
        Conditions planet = plan.conditions();
        FloatGrid craters = planet.hasAir() ? null : SmallCraters.over(plan);
        return FloatGrid.of(size, size, (column, row) -> {
            double rise = coast.rise().get(column, row);
            double x = (column + 0.5) / size;
            double y = (row + 0.5) / size;
            if (rise <= 0) {
                double floor = Math.max(0, -globe.sample(x, y)) + 500 * -rise;
                return -2 - capped(floor * rise * rise / (0.08 + rise * rise)) + 60 * Math.max(-1, 4 * rise);
            }
            double shore = rise / (0.07 + rise);
            if (craters != null) {
                double ground = Math.max(0, globe.sample(x, y))
                        + 150
                        + 130 * hills.rolling(x, y, 0.55)
                        + craters.get(column, row);
                // Eased towards zero, so that a deep floor is neither flat nor below the datum.
                return 1 + capped(shore * (ground + Math.sqrt(ground * ground + 200 * 200)) / 2);
            }
            double warpedX = x + 0.25 / frequency * east.rolling(x, y, 0.5);
            double warpedY = y + 0.25 / frequency * south.rolling(x, y, 0.5);
            double base = Math.max(0, globe.sample((x + warpedX) / 2, (y + warpedY) / 2));
            double crest = crests.ridged(warpedX, warpedY);
            double rolling = hills.rolling(warpedX, warpedY, 0.55);
            double upland = Numbers.smoothstep(-0.3, 0.7, rolling);
            double range = range(base / summit + 0.45 * rolling);
            double jagged = planet.hasRain() ? 0.66 + 0.7 * crest : 0.9 + 0.3 * upland * crest;
            double height = base * jagged * shore
                    + rise
                            / (0.3 + rise)
                            * (110 + HILL_METRES * upland * (0.4 + 1.3 * crest) + lift * range * (0.55 + crest));
            height *= 1
                    - 0.85 * Numbers.smoothstep(0.3, 0.65, hollows.rolling(warpedX, warpedY, 0.4)) * 900 / (900 + base);
            double roughness = planet.hasRain() ? 0.12 : 0.05;
            height *= 1 + roughness * grain.rolling(x, y, 0.85) * 600 / (600 + 0.5 * height);
            return 1 + capped(planet.hasRain() ? ERODED * height : height);
        });
    }

    private static double range(double shareOfSummit) {
        return Numbers.smoothstep(0.5, 1.1, shareOfSummit);
    }

    static double capped(double metres) {
        double over = Math.max(0, metres - TALL_METRES);
        return metres - over + over / (1 + over / (CEILING_METRES - TALL_METRES));
    }
}
