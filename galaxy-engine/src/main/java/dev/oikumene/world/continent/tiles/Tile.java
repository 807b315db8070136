package dev.oikumene.world.continent.tiles;

import dev.oikumene.world.continent.model.ContinentPlan;
import java.util.List;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Envelope;

/** A square of the pyramid. Level z has 2 to the z tiles a side, counted from the north-west. */
public record Tile(int z, int x, int y) {
    /** Cells along a tile's side, without its skirt. */
    public static final int CELLS = 64;

    /** Cells that a tile repeats of its neighbours on each side, so that sampling shows no seam. */
    public static final int SKIRT = 1;

    public static final int SIDE = CELLS + 2 * SKIRT;

    /** The last level has the raster's own cells. */
    public static int levels(int size) {
        return Integer.numberOfTrailingZeros(size / CELLS) + 1;
    }

    public static List<Tile> ofLevel(int z) {
        return IntStream.range(0, 1 << (2 * z))
                .mapToObj(index -> new Tile(z, index % (1 << z), index >> z))
                .toList();
    }

    /** In km. */
    public Envelope bounds(ContinentPlan plan) {
        double side = plan.extentKm() / (1 << z);
        return new Envelope(x * side, (x + 1) * side, y * side, (y + 1) * side);
    }

    public String path() {
        return z + "/" + x + "/" + y;
    }

    /** Its part of its level's channel, skirt included. */
    public Channel cut(Channel level) {
        return level.square(x * CELLS - SKIRT, y * CELLS - SKIRT, SIDE);
    }
}
