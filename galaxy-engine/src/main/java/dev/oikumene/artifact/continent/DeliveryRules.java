package dev.oikumene.artifact.continent;

import dev.oikumene.kernel.Compass;
import dev.oikumene.world.continent.model.Continent;
import dev.oikumene.world.continent.model.Territory;
import dev.oikumene.world.continent.tiles.Channel;
import dev.oikumene.world.continent.tiles.Channels;
import dev.oikumene.world.continent.tiles.Tile;
import java.util.List;

/** The invariants of what is derived for a renderer. */
final class DeliveryRules {
    private DeliveryRules() {}

    /** A distance is 0 just on borders, and changes by no more than a cell, and rounding, from one cell to the next. */
    static List<String> borders(Channel provinces, Channel distances) {
        for (int row = 0; row < provinces.size(); row++) {
            for (int column = 0; column < provinces.size(); column++) {
                int distance = Math.abs(distances.at(column, row) - Channels.BORDER);
                boolean border = false;
                boolean smooth = true;
                for (int direction = 0; direction < Compass.DIRECTIONS / 2; direction++) {
                    int x = column + Compass.dx(direction);
                    int y = row + Compass.dy(direction);
                    border |= provinces.at(x, y) != provinces.at(column, row);
                    smooth &= Math.abs(distance - Math.abs(distances.at(x, y) - Channels.BORDER)) <= 2;
                }
                if (!smooth || border != (distance == 0)) {
                    return List.of("the border distance at " + column + "," + row + " is wrong");
                }
            }
        }
        return List.of();
    }

    static List<String> tiles(Continent continent, List<TileWriter.Written> tiles) {
        int finest = Tile.levels(continent.plan().size()) - 1;
        long indexed = tiles.stream()
                .filter(written -> written.tile().z() == finest)
                .flatMap(written -> written.contents().locations().stream())
                .map(Territory::id)
                .distinct()
                .count();
        return indexed == continent.politics().locations().size()
                ? List.of()
                : List.of("the finest tiles list only " + indexed + " of the locations");
    }

    /** A mesh that keeps its whole rim has a triangle on each stretch of it, but for those that two corners share. */
    static List<String> meshes(List<TileWriter.Written> tiles) {
        return tiles.stream()
                .filter(written -> written.triangles() < 4 * Tile.CELLS - 2
                        || !Double.isFinite(written.highestMetres() - written.lowestMetres()))
                .map(written ->
                        "the mesh of tile " + written.tile().path() + " lacks part of its rim, or has no finite height")
                .toList();
    }
}
