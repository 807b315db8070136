package dev.oikumene.world.continent.model;

import dev.oikumene.kernel.ByteGrid;
import dev.oikumene.kernel.FloatGrid;
import java.util.List;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.Polygon;

/**
 * Lakes and rivers.
 *
 * @param mask for each cell {@link #DRY}, {@link #SEA}, {@link #LAKE} or {@link #RIVER}
 * @param flow the square km of wholly wet ground that drain through a cell
 * @param riverWidth in metres; 0 where there is no river
 */
public record Waters(ByteGrid mask, FloatGrid flow, FloatGrid riverWidth, List<Lake> lakes, List<River> rivers) {
    public static final int DRY = 0;
    public static final int SEA = 1;
    public static final int LAKE = 2;
    public static final int RIVER = 3;

    public record Lake(int id, Polygon shore, double level) {}

    /**
     * A stretch from a source, lake or confluence to the next.
     *
     * @param course downstream, through the centres of neighbouring cells; each z is the water's height
     * @param order Strahler's
     * @param into the id of the river or lake that it ends in; 0 for the sea and the edge
     */
    public record River(int id, LineString course, int order, double widthMetres, Mouth mouth, int into) {}

    /** What a stretch of river ends in. */
    public enum Mouth {
        RIVER,
        LAKE,
        SEA,
        /** It leaves the map. */
        EDGE
    }
}
