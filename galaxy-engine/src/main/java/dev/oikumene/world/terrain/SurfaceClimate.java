package dev.oikumene.world.terrain;

import dev.oikumene.kernel.FloatGrid;
import dev.oikumene.kernel.Noise;
import dev.oikumene.kernel.Numbers;
import dev.oikumene.kernel.Parallel;
import dev.oikumene.kernel.Seed;
import dev.oikumene.world.Conditions;
import dev.oikumene.world.World;

/** Temperature and moisture over a map. Distances are angles, so a map's size changes only its sharpness. */
public final class SurfaceClimate {
    private static final double EARTH_KELVIN = 288;
    private static final double EQUATOR_TO_POLE_KELVIN = 46;
    private static final double LAPSE_KELVIN_PER_METRE = 0.0055;
    private static final double WEATHER_KELVIN = 7;
    private static final double SEA_REACH_RADIANS = 0.16;
    private static final double SHADOW_REACH_RADIANS = 0.25;
    private static final double SHADOW_SPREAD_RADIANS = 0.025;
    private static final double FULL_SHADOW_METRES = 1800;
    /** Every 15° from the equator: wet tropics, dry horse latitudes, wet westerlies, dry poles. */
    private static final double[] RAIN_BELTS = {1, 0.55, 0.1, 0.62, 0.7, 0.4, 0.25};

    /** Simplex noise stays within 1 of 0; the rest is room for rounding. */
    private static final double WILDEST_WEATHER = 1.1;

    private SurfaceClimate() {}

    /** No place of this height and sine of latitude is colder, whatever the seed. */
    public static double coldest(Conditions planet, double z, double metres) {
        return kelvin(planet, z, metres, -WILDEST_WEATHER);
    }

    public static double warmest(Conditions planet, double z, double metres) {
        return kelvin(planet, z, metres, WILDEST_WEATHER);
    }

    private static double kelvin(Conditions planet, double z, double metres, double weather) {
        double lapse = planet.hasAir() ? LAPSE_KELVIN_PER_METRE : 0;
        // The mean of z squared over a sphere is a third, so the planet keeps its mean at sea level.
        double offset =
                EQUATOR_TO_POLE_KELVIN * (1.0 / 3 - z * z) - lapse * Math.max(0, metres) + WEATHER_KELVIN * weather;
        return planet.temperature() * (1 + offset / EARTH_KELVIN);
    }

    static FloatGrid temperature(World world, Graticule map, FloatGrid elevation) {
        Conditions planet = world.conditions();
        Noise warmth = new Noise(world.seed().derive("warmth"), 4);
        FloatGrid weather = map.sampleCoarsely((x, y, z) -> warmth.simplex(2 * x, 2 * y, 2 * z));
        return FloatGrid.of(
                elevation.width(),
                elevation.height(),
                (column, row) -> kelvin(planet, map.z(row), elevation.get(column, row), weather.get(column, row)));
    }

    static FloatGrid moisture(World world, Graticule map, FloatGrid elevation, RuleTraits automaton) {
        int width = elevation.width();
        int height = elevation.height();
        if (!world.conditions().hasAir()) {
            return new FloatGrid(width, height);
        }
        Seed seed = world.seed().derive("moisture");
        FloatGrid pattern = map.sampleCoarsely(
                new AutomatonRelief(new DensityStack(automaton.rule(), seed), automaton.wolframClass(), seed));
        FloatGrid water = FloatGrid.of(width, height, (column, row) -> elevation.get(column, row) < 0 ? 1 : 0);
        FloatGrid sea = blur(blur(water, map, SEA_REACH_RADIANS), map, SEA_REACH_RADIANS / 2);
        FloatGrid shadow = blur(rainShadow(map, elevation), map, SHADOW_SPREAD_RADIANS);
        double supply = Math.min(1, 0.35 + 2 * world.conditions().oceanShare());
        return FloatGrid.of(width, height, (column, row) -> {
            double wetness = 0.17
                    + 0.42 * rainBelt(Math.abs(2 * (row + 0.5) / height - 1))
                    + 0.32 * sea.get(column, row)
                    - 0.3 * shadow.get(column, row)
                    + 1.1 * (pattern.get(column, row) - 0.47);
            return supply * Numbers.clamp(wetness, 0, 1);
        });
    }

    private static double rainBelt(double towardsPole) {
        double place = towardsPole * (RAIN_BELTS.length - 1);
        return Numbers.lerp(RAIN_BELTS[(int) place], RAIN_BELTS[(int) place + 1], place - (int) place);
    }

    /** From 0 to 1, how far a cell lies below the ground upwind. Winds are westerly from 30° to 60°, else easterly. */
    static FloatGrid rainShadow(Graticule map, FloatGrid elevation) {
        int width = elevation.width();
        FloatGrid shadow = new FloatGrid(width, elevation.height());
        Parallel.loop(elevation.height(), row -> {
            double z = Math.abs(map.z(row));
            boolean westerly = z > 0.5 && z * z < 0.75;
            double kept = StrictMath.exp(-2 * Math.PI * map.breadth(row) / width / SHADOW_REACH_RADIANS);
            double barrier = 0;
            // Twice round, so that the wind reaches the map's edge with its history.
            for (int step = 0; step < 2 * width; step++) {
                int column = westerly ? step % width : width - 1 - step % width;
                double ground = Math.max(0, elevation.get(column, row));
                barrier = Math.max(barrier * kept, ground);
                shadow.cells()[row * width + column] = (float) Math.min(1, (barrier - ground) / FULL_SHADOW_METRES);
            }
        });
        return shadow;
    }

    /** The mean over a square of the sphere, by running sums down the columns and then along the rows. */
    private static FloatGrid blur(FloatGrid grid, Graticule map, double radians) {
        int width = grid.width();
        int height = grid.height();
        int rows = (int) Math.round(radians * height / Math.PI);
        FloatGrid blurred = new FloatGrid(width, height);
        double[] columns = new double[width];
        for (int row = -rows; row < height; row++) {
            for (int column = 0; column < width; column++) {
                columns[column] += row + rows < height ? grid.get(column, row + rows) : 0;
                columns[column] -= row > rows ? grid.get(column, row - rows - 1) : 0;
            }
            if (row >= 0) {
                int reach = (int) Math.min((width - 1) / 2.0, radians * width / (2 * Math.PI * map.breadth(row)) + 0.5);
                double count = (2.0 * reach + 1) * (Math.min(height - 1, row + rows) - Math.max(0, row - rows) + 1);
                double sum = 0;
                for (int column = -reach; column <= reach; column++) {
                    sum += columns[(column + width) % width];
                }
                for (int column = 0; column < width; column++) {
                    blurred.cells()[row * width + column] = (float) (sum / count);
                    sum += columns[(column + reach + 1) % width] - columns[(column - reach + width) % width];
                }
            }
        }
        return blurred;
    }
}
