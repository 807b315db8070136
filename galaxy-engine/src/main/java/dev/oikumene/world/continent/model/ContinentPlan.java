package dev.oikumene.world.continent.model;

import static java.util.Objects.requireNonNull;

import dev.oikumene.config.ContinentConfig;
import dev.oikumene.kernel.Numbers;
import dev.oikumene.kernel.Seed;
import dev.oikumene.world.Conditions;
import dev.oikumene.world.World;
import dev.oikumene.world.terrain.Ecology;
import java.util.Objects;
import org.locationtech.jts.geom.Coordinate;

/**
 * A continent's frame.
 *
 * @param size the cells along a side of its square rasters, a power of two
 * @param realms how many territories of each rank are wanted; islands add a few
 */
public record ContinentPlan(
        Seed seed,
        Conditions conditions,
        int size,
        double extentKm,
        int realms,
        int provinces,
        int locations,
        boolean biomesFromClimate) {
    /** The side of the smallest preset, for which the relief is tuned. */
    public static final double PROVINCE_KM = 300;

    /** Fewer cells than this to a location, counting the sea's, could not show its shape. */
    private static final int CELLS_PER_LOCATION = 128;

    private static final double LEAST_EXTENT_KM = 50;

    public static ContinentPlan of(World world) {
        ContinentConfig config = requireNonNull(world.config().continent());
        Seed seed = world.seed().derive("continent");
        boolean climate = world.config().rules().biomesFromClimate();
        ContinentPlan preset = switch (config.preset()) {
            case PROVINCE -> new ContinentPlan(seed, world.conditions(), 256, PROVINCE_KM, 2, 16, 110, climate);
            case REGION -> new ContinentPlan(seed, world.conditions(), 512, 600, 4, 64, 440, climate);
            case REALM -> new ContinentPlan(seed, world.conditions(), 1024, 1200, 9, 250, 1750, climate);
            case CONTINENT -> new ContinentPlan(seed, world.conditions(), 2048, 2400, 24, 1000, 7000, climate);
        };
        // On a small moon, a preset's map shrinks to a hemisphere.
        double fitting = world.config().rules().continentOnGlobe()
                ? Numbers.clamp(Math.floor(Math.PI * world.conditions().radiusKm()), LEAST_EXTENT_KM, preset.extentKm)
                : preset.extentKm;
        return preset.resized(
                Objects.requireNonNullElse(config.rasterSize(), preset.size),
                config.extent() == null ? fitting : config.extent());
    }

    public ContinentPlan resized(int side, double km) {
        int room = Math.min(locations, side * side / CELLS_PER_LOCATION);
        return new ContinentPlan(
                seed,
                conditions,
                side,
                km,
                Math.max(1, realms * room / locations),
                provinces * room / locations,
                room,
                biomesFromClimate);
    }

    public Ecology ecology() {
        return new Ecology(conditions, biomesFromClimate);
    }

    /** How many times more capes, hills and ranges lie along its side than on the smallest preset. */
    public double featureScale() {
        return Math.sqrt(Math.max(1, extentKm / PROVINCE_KM));
    }

    public double cellKm() {
        return extentKm / size;
    }

    /** The index of the cell that holds a position, or of the nearest one. */
    public int cellAt(Coordinate position) {
        return Numbers.clamp((int) (position.y / cellKm()), 0, size - 1) * size
                + Numbers.clamp((int) (position.x / cellKm()), 0, size - 1);
    }

    public Coordinate centre(int cell) {
        int row = cell / size;
        return new Coordinate((cell % size + 0.5) * cellKm(), (row + 0.5) * cellKm());
    }
}
