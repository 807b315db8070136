package dev.oikumene.system.frontier;

import static java.util.Objects.requireNonNull;

import dev.oikumene.config.GalaxyConfig;
import dev.oikumene.config.Pair;
import dev.oikumene.config.StarsConfig;
import dev.oikumene.config.canon.CanonEntry;
import dev.oikumene.config.canon.ParsedCanon;
import dev.oikumene.galaxy.release.ChartFrame;
import dev.oikumene.galaxy.starfield.Places;
import dev.oikumene.galaxy.starfield.SpiralGalaxy;
import dev.oikumene.kernel.Parallel;
import dev.oikumene.kernel.PointSet;
import dev.oikumene.kernel.Seed;

/** The sectors that belong to the chart: a disc two sectors thick, whose radius takes in every charted star. */
public final class ChartedSpace {
    private ChartedSpace() {}

    /** The frame of a chart that keeps no release. This places its stars. */
    public static ChartFrame frame(GalaxyConfig config) {
        ChartFrame frame = frame(
                config.stars(),
                SpiralGalaxy.place(config.stars(), Seed.of(config.seed()).derive("stars")));
        return covering(
                frame,
                Places.of(ParsedCanon.of(config.canon()).entries().stream()
                        .filter(CanonEntry::add)
                        .map(entry -> requireNonNull(entry.place().at()))
                        .toList()));
    }

    /** The frame of a spiral: the frontier's arms begin where its own end. */
    public static ChartFrame frame(StarsConfig config, PointSet stars) {
        ChartFrame least = new ChartFrame(
                SpiralGalaxy.centre(config), config.arms(), config.turn() + config.deg(), 0, SectorGrid.SECTOR_SIDE);
        double radius = covering(least, stars).radius();
        return new ChartFrame(least.centre(), least.arms(), least.bearing(), radius, radius);
    }

    /** The frame, grown as far as these stars need. */
    public static ChartFrame covering(ChartFrame frame, PointSet stars) {
        double radius = 0;
        for (int star = 0; star < stars.size(); star++) {
            radius = Math.max(radius, distance(frame.centre(), stars.x(star), stars.y(star)));
        }
        return frame.reaching(radius);
    }

    public static boolean holds(ChartFrame frame, long x, long y, long z) {
        return z >= -SectorGrid.SECTOR_SIDE
                && z < SectorGrid.SECTOR_SIDE
                && distance(frame.centre(), x, y) <= frame.radius();
    }

    /** How many systems of a frontier lie where another chart is. */
    public static long systemsUnder(ChartFrame chart, FrontierGalaxy frontier) {
        long reach = (long) chart.radius() + SectorGrid.SECTOR_SIDE;
        int side = (int) (2 * reach / SectorGrid.SECTOR_SIDE) + 1;
        return Parallel.map(side, row -> {
                    long count = 0;
                    long y = (long) chart.centre().y() - reach + (long) row * SectorGrid.SECTOR_SIDE;
                    for (int column = 0; column < side; column++) {
                        long x = (long) chart.centre().x() - reach + (long) column * SectorGrid.SECTOR_SIDE;
                        if (holds(chart, x, y, 0) && !frontier.isCharted(x, y, 0)) {
                            count += frontier.sector(x, y, 0).positions().size()
                                    + frontier.sector(x, y, -1).positions().size();
                        }
                    }
                    return count;
                })
                .stream()
                .mapToLong(Long::longValue)
                .sum();
    }

    /** To the middle of the sector, so that no sector is split. */
    private static double distance(Pair centre, long x, long y) {
        double east = (double) SectorGrid.middle(x) - centre.x();
        double north = (double) SectorGrid.middle(y) - centre.y();
        return Math.sqrt(east * east + north * north);
    }
}
