package dev.oikumene.system.frontier;

import dev.oikumene.config.FrontierConfig;
import dev.oikumene.config.Pair;
import dev.oikumene.galaxy.release.ChartFrame;
import dev.oikumene.kernel.Dice;
import dev.oikumene.kernel.Noise;
import dev.oikumene.kernel.Numbers;
import dev.oikumene.kernel.Seed;

/** The shape of a galaxy: how many systems a sector can expect. */
final class Disc {
    /** Radians that an arm turns as its radius grows e-fold; a pitch of 22 degrees. */
    private static final double WINDING = 2.5;
    /** Density between the arms, as a share of that on them. */
    private static final double BETWEEN_ARMS = 0.25;
    /** The width of a star cloud, in chart units. */
    private static final double CLOUD = 900;

    private static final int CLOUD_OCTAVES = 3;
    private static final double CLOUD_WARP = 0.35;
    private static final double CLOUD_SWING = 0.7;
    /** So many scale lengths out, a disc is left with less than 1e-17 of its density. */
    private static final double EDGE = 40;

    private static final int FEWEST_ARMS = 2;
    private static final int MOST_ARMS = 6;
    /** Of a further galaxy, as a share of the scale length. */
    private static final double CORE_SHARE = 0.1;

    /** Arms that leave a core of some radius, the first of them at a bearing in radians. */
    private record Spiral(Pair centre, int arms, double core, double bearing, double size) {}

    private final FrontierConfig config;
    private final Spiral spiral;
    private final Noise clouds;

    private Disc(FrontierConfig config, Seed galaxy, Spiral spiral) {
        this.config = config;
        this.spiral = spiral;
        this.clouds = new Noise(galaxy.derive("clouds"), CLOUD_OCTAVES);
    }

    /** The disc whose arms begin where those of the chart end. */
    static Disc around(ChartFrame chart, FrontierConfig config, Seed galaxy) {
        return new Disc(
                config, galaxy, new Spiral(chart.centre(), chart.arms(), chart.armRadius(), chart.bearing(), 1));
    }

    /** A disc about the origin, with arms and a size of its own. */
    static Disc further(FrontierConfig config, Seed galaxy) {
        Dice dice = galaxy.derive("shape").dice();
        int arms = dice.between(FEWEST_ARMS, MOST_ARMS);
        double bearing = 2 * Math.PI * dice.unit();
        double size = 0.5 + dice.unit();
        double core = CORE_SHARE * size * config.scaleLength();
        return new Disc(config, galaxy, new Spiral(new Pair(0, 0), arms, core, bearing, size));
    }

    double systemsInSector(long x, long y, long z) {
        double east = (double) SectorGrid.middle(x) - spiral.centre().x();
        double north = (double) SectorGrid.middle(y) - spiral.centre().y();
        double radius = Math.sqrt(east * east + north * north);
        double scales = radius / (config.scaleLength() * spiral.size())
                + Math.abs((double) SectorGrid.middle(z)) / config.scaleHeight();
        if (scales > EDGE) {
            return config.straysPerSector();
        }
        double cloud = clouds.warped(
                SectorGrid.fold(SectorGrid.middle(x)) / CLOUD,
                SectorGrid.fold(SectorGrid.middle(y)) / CLOUD,
                SectorGrid.fold(SectorGrid.middle(z)) / CLOUD,
                CLOUD_WARP);
        return config.straysPerSector()
                + config.systemsPerSector()
                        * StrictMath.exp(-scales)
                        * arm(east, north, radius / spiral.core())
                        * (1 + CLOUD_SWING * cloud);
    }

    /** 1 on an arm and less between arms, which merge toward the centre. */
    private double arm(double east, double north, double cores) {
        if (cores == 0) {
            return 1;
        }
        double offArm = StrictMath.atan2(north, east) - spiral.bearing() - WINDING * StrictMath.log(cores);
        double crest = (1 + StrictMath.cos(spiral.arms() * offArm)) / 2;
        return Numbers.lerp(1, Numbers.lerp(BETWEEN_ARMS, 1, crest * crest), Math.min(1, cores));
    }
}
