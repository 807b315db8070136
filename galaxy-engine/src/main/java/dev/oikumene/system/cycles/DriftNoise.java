package dev.oikumene.system.cycles;

import dev.oikumene.kernel.Numbers;
import dev.oikumene.kernel.Seed;
import dev.oikumene.model.Site;

/** Value noise over space and time. Lattice cells are found in integers, so it is as smooth at 2^63 as at 0. */
final class DriftNoise {
    private static final int AXES = 4;
    private static final Octave BROAD = new Octave(96, 24);
    private static final Octave FINE = new Octave(23, 7);
    private static final double FINE_SHARE = 0.3;

    private record Octave(int cells, int periods) {}

    private DriftNoise() {}

    /** In [-1, 1]. */
    static double at(Seed seed, Site site, long period) {
        Seed galaxy = seed.derive(site.galaxy());
        long[] point = {site.x(), site.y(), site.z(), period};
        return Numbers.lerp(
                blend(galaxy.derive(0), BROAD, point, 0), blend(galaxy.derive(1), FINE, point, 0), FINE_SHARE);
    }

    private static double blend(Seed seed, Octave octave, long[] point, int axis) {
        if (axis == AXES) {
            return 2 * seed.unit() - 1;
        }
        int span = axis == AXES - 1 ? octave.periods() : octave.cells();
        long node = Math.floorDiv(point[axis], span);
        double share = Math.floorMod(point[axis], span) / (double) span;
        return Numbers.lerp(
                blend(seed.derive(node), octave, point, axis + 1),
                blend(seed.derive(node + 1), octave, point, axis + 1),
                share * share * (3 - 2 * share));
    }
}
