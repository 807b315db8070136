package dev.oikumene.world.strategy;

import java.util.EnumSet;
import java.util.List;
import java.util.Set;

/**
 * The resources within a window.
 *
 * @param clusters how many have a tile in it
 */
public record ResourceCount(Set<Resource> basicKinds, int basicTiles, int strategicTiles, int clusters) {
    static ResourceCount of(List<Cluster> all, BoardWindow window) {
        Set<Resource> kinds = EnumSet.noneOf(Resource.class);
        int basic = 0;
        int strategic = 0;
        int clusters = 0;
        for (Cluster cluster : all) {
            int tiles = cluster.tilesIn(window);
            clusters += Math.min(1, tiles);
            if (cluster.resource().isStrategic()) {
                strategic += tiles;
            } else if (tiles > 0) {
                basic += tiles;
                kinds.add(cluster.resource());
            }
        }
        return new ResourceCount(kinds, basic, strategic, clusters);
    }
}
