package dev.oikumene.galaxy.starfield;

import dev.oikumene.config.Pair;
import dev.oikumene.config.StarsConfig;
import dev.oikumene.galaxy.limits.Limits;
import dev.oikumene.kernel.PointSet;
import dev.oikumene.kernel.Seed;
import java.util.PrimitiveIterator;

/** Places the systems: one in each cell on which a star of the spiral falls. */
public final class SpiralGalaxy {
    private SpiralGalaxy() {}

    public static PointSet place(StarsConfig config, Seed seed) {
        PrimitiveIterator.OfLong stars = new SpiralStars(config, seed.dice());
        long limit = config.limit() == null ? Long.MAX_VALUE : config.limit();
        PointSet.Builder systems = new PointSet.Builder();
        for (long placed = 1; placed <= limit && stars.hasNext(); placed++) {
            systems.add(stars.nextLong());
            Limits.checkStars(placed, systems.distinctAtLeast());
        }
        PointSet placed = systems.build();
        Limits.checkStars(0, placed.size());
        return placed;
    }

    public static Pair centre(StarsConfig config) {
        return new Pair(
                config.center().x() * config.multiplier(), config.center().y() * config.multiplier());
    }
}
