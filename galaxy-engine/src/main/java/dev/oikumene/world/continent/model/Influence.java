package dev.oikumene.world.continent.model;

import dev.oikumene.kernel.ByteGrid;
import java.util.List;
import org.locationtech.jts.geom.Coordinate;

/**
 * Something that spreads over the land and changes its look, such as corruption.
 *
 * @param intensity from 0 to 255
 */
public record Influence(int id, String name, List<Source> sources, ByteGrid intensity) {
    /** From this intensity on, a cell counts as under the influence. */
    public static final int THRESHOLD = 96;

    public record Source(Coordinate position, double radiusKm) {}
}
