package dev.oikumene.world.continent.people;

import dev.oikumene.kernel.FloatGrid;
import dev.oikumene.kernel.Noise;
import dev.oikumene.kernel.Numbers;
import dev.oikumene.world.continent.model.Land;
import dev.oikumene.world.continent.model.Waters;

/** How good a border each cell would make: 0 on a hillside, towards 1 on a crest, and more on a river. */
final class Barriers {
    /** A cell is compared with the ground up to this many cells away. */
    private static final int REACH = 5;

    private static final double HALF_CREST_METRES = 25;
    private static final double HALF_RIVER_METRES = 25;

    /** A dry valley is a worse border than a crest, but it leads a border on to a river. */
    private static final double VALLEY_SHARE = 0.4;

    /** Keeps a border on a featureless plain from running straight. */
    private static final double WANDER = 0.25;

    private Barriers() {}

    static FloatGrid of(Land land) {
        int size = land.plan().size();
        FloatGrid metres = land.heights().metres();
        FloatGrid around = mean(mean(metres, 1, 0), 0, 1);
        Noise noise = new Noise(land.plan().seed().derive("barriers"), 2);
        return FloatGrid.of(size, size, (column, row) -> {
            int water = land.waters().mask().cells()[row * size + column];
            if (water == Waters.SEA) {
                return 0;
            }
            if (water != Waters.DRY) {
                double width = land.waters().riverWidth().get(column, row);
                return 1 + width / (width + HALF_RIVER_METRES);
            }
            double above = metres.get(column, row) - around.get(column, row);
            return (above > 0 ? above : -VALLEY_SHARE * above) / (Math.abs(above) + HALF_CREST_METRES)
                    + WANDER * noise.perlin(column / 9.0, row / 9.0);
        });
    }

    private static FloatGrid mean(FloatGrid metres, int dx, int dy) {
        int last = metres.width() - 1;
        return FloatGrid.of(last + 1, last + 1, (column, row) -> {
            double sum = 0;
            for (int step = -REACH; step <= REACH; step++) {
                sum += Math.max(
                        0,
                        metres.get(
                                Numbers.clamp(column + step * dx, 0, last), Numbers.clamp(row + step * dy, 0, last)));
            }
            return sum / (2 * REACH + 1);
        });
    }
}
