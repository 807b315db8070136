package dev.oikumene.system.frontier;

import dev.oikumene.config.GalaxyConfig;
import dev.oikumene.config.Pair;
import dev.oikumene.galaxy.starfield.SpiralGalaxy;
import dev.oikumene.kernel.Noise;
import dev.oikumene.kernel.Numbers;
import dev.oikumene.kernel.Seed;
import dev.oikumene.system.physics.StellarRegion;

/** The metallicity and age of each sector. Charted systems rest on it, so it reads only the seed and the centre. */
public final class Regions {
    private static final int OCTAVES = 3;
    /** Widths of the largest patches, in chart units. */
    private static final double METAL_PATCH = 420;

    private static final double AGE_PATCH = 640;
    /** At this distance from the centre, in chart units, the means are halfway to those of the halo. */
    private static final double HALFWAY = 30_000;
    /** Height above the plane counts this many times as much as distance within it. */
    private static final double FLATTENING = 10;

    private static final double CORE_METALLICITY = 0.02;
    private static final double HALO_METALLICITY = 0.004;
    /** As a share of the mean. */
    private static final double METAL_SWING = 0.8;

    private static final double CORE_AGE_GYR = 8;
    private static final double HALO_AGE_GYR = 10.5;
    private static final double AGE_SWING_GYR = 3;

    private final Noise metals;
    private final Noise ages;
    private final Pair centre;

    Regions(Seed galaxy, Pair centre) {
        this.metals = new Noise(galaxy.derive("metallicity"), OCTAVES);
        this.ages = new Noise(galaxy.derive("age"), OCTAVES);
        this.centre = centre;
    }

    /** The regions of galaxy 0, which holds the chart. */
    public static Regions of(GalaxyConfig config) {
        return new Regions(galaxySeed(config, 0), SpiralGalaxy.centre(config.stars()));
    }

    static Seed galaxySeed(GalaxyConfig config, long index) {
        return Seed.of(config.seed()).derive("frontier").derive(index);
    }

    /** The region of the sector that holds a point. */
    public StellarRegion at(long x, long y, long z) {
        double east = (double) SectorGrid.middle(x) - centre.x();
        double north = (double) SectorGrid.middle(y) - centre.y();
        double up = (double) SectorGrid.middle(z) * FLATTENING;
        double distance = Math.sqrt(east * east + north * north + up * up);
        double outward = distance / (distance + HALFWAY);
        double u = SectorGrid.fold(SectorGrid.middle(x));
        double v = SectorGrid.fold(SectorGrid.middle(y));
        double w = SectorGrid.fold(SectorGrid.middle(z));
        double richness = metals.simplex(u / METAL_PATCH, v / METAL_PATCH, w / METAL_PATCH);
        double seniority = ages.simplex(u / AGE_PATCH, v / AGE_PATCH, w / AGE_PATCH);
        return new StellarRegion(
                Numbers.lerp(CORE_METALLICITY, HALO_METALLICITY, outward) * (1 + METAL_SWING * richness),
                Numbers.lerp(CORE_AGE_GYR, HALO_AGE_GYR, outward) + AGE_SWING_GYR * seniority);
    }
}
