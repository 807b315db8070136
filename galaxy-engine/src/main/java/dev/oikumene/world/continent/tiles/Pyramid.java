package dev.oikumene.world.continent.tiles;

import dev.oikumene.kernel.Parallel;
import dev.oikumene.world.continent.land.HornGradients;
import dev.oikumene.world.continent.model.ContinentPlan;
import java.util.ArrayList;
import java.util.List;

/** A continent's channels at each level of detail. Every level comes from the full rasters, not from the next one. */
public final class Pyramid {
    private Pyramid() {}

    /** Slope is measured again on the level's own heights, and roughness tells how much of it was averaged away. */
    public static Channels level(Channels source, ContinentPlan plan, int z) {
        int step = plan.size() / (Tile.CELLS << z);
        List<Channel> channels = source.all();
        List<Channel> reduced = new ArrayList<>(
                Parallel.map(channels.size(), index -> channels.get(index).reduced(step)));
        Channels level = new Channels(reduced);
        reduced.add(Channels.slope(HornGradients.horn(level.metres(), 1000 * plan.cellKm() * step)));
        reduced.add(roughness(source, level, step));
        return new Channels(reduced);
    }

    /** Toksvig's measure: the more the normals differ, the shorter their mean is. */
    private static Channel roughness(Channels source, Channels level, int step) {
        if (step == 1) {
            return new Channel("roughness", 8, false, level.size(), new byte[level.size() * level.size()]);
        }
        Channel east = source.get("normalEast");
        Channel south = source.get("normalSouth");
        Channel up = Channel.of("up", 16, false, source.size(), cell -> (int) Math.round(
                        0xFFFF * Math.sqrt(Math.max(0, 1 - squared(east, cell) - squared(south, cell)))))
                .reduced(step);
        Channel meanEast = level.get("normalEast");
        Channel meanSouth = level.get("normalSouth");
        return Channel.of("roughness", 8, false, level.size(), cell -> {
            double vertical = up.at(cell) / (double) 0xFFFF;
            double length =
                    Math.min(1, Math.sqrt(squared(meanEast, cell) + squared(meanSouth, cell) + vertical * vertical));
            return (int) Math.min(255, Math.round(255 * Math.sqrt(2 * (1 - length) / length)));
        });
    }

    private static double squared(Channel component, int cell) {
        double value = (component.at(cell) - Channels.SHORE) / (double) Channels.NORMAL_STEPS;
        return value * value;
    }
}
