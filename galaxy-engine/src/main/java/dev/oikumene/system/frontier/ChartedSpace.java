package dev.oikumene.system.frontier;

import dev.oikumene.config.GalaxyConfig;
import dev.oikumene.config.Pair;
import dev.oikumene.galaxy.starfield.SpiralGalaxy;
import dev.oikumene.kernel.PointSet;
import dev.oikumene.kernel.Seed;

/** The sectors that belong to the chart: a disc two sectors thick, whose radius takes in every charted star. */
record ChartedSpace(Pair centre, double radius) {
    static ChartedSpace of(GalaxyConfig config) {
        PointSet stars =
                SpiralGalaxy.place(config.stars(), Seed.of(config.seed()).derive("stars"));
        Pair centre = SpiralGalaxy.centre(config.stars());
        double radius = SectorGrid.SECTOR_SIDE;
        for (int star = 0; star < stars.size(); star++) {
            radius = Math.max(radius, distance(centre, stars.x(star), stars.y(star)));
        }
        return new ChartedSpace(centre, radius);
    }

    boolean holds(long x, long y, long z) {
        return z >= -SectorGrid.SECTOR_SIDE && z < SectorGrid.SECTOR_SIDE && distance(centre, x, y) <= radius;
    }

    /** To the middle of the sector, so that no sector is split. */
    private static double distance(Pair centre, long x, long y) {
        double east = (double) SectorGrid.middle(x) - centre.x();
        double north = (double) SectorGrid.middle(y) - centre.y();
        return Math.sqrt(east * east + north * north);
    }
}
