package dev.oikumene.artifact.chart;

import dev.oikumene.format.sql.Sql;
import dev.oikumene.format.sql.SqlScript;
import dev.oikumene.format.sql.SqlTable;
import dev.oikumene.model.Bounds;
import dev.oikumene.model.CostMap;
import java.util.Base64;
import java.util.List;
import java.util.stream.IntStream;

/** The cost map in squares, so that a search can read only those that it needs. {@code cost-chunks.mjs} does. */
record CostMapChunks(CostMap map) {
    private static final int SIDE_CELLS = 64;
    private static final SqlTable TABLE = new SqlTable("costmap_chunks", List.of("chunk", "levels"), 1, 0);

    /** Every script carries them all, since no hash tells whether a database has them. */
    void backfill(SqlScript script) {
        script.backfill(
                TABLE, GalaxyTables.rows(IntStream.range(0, count()).boxed().toList(), this::row));
    }

    /** Deletes what is left of a larger map. */
    void trim(SqlScript script) {
        script.deleteWhere(TABLE, "chunk >= " + count());
    }

    private int count() {
        return spanning(map.bounds().width()) * spanning(map.bounds().height());
    }

    private static int spanning(int cells) {
        return (cells + SIDE_CELLS - 1) / SIDE_CELLS;
    }

    private List<Object> row(int chunk) {
        Bounds bounds = map.bounds();
        int left = chunk % spanning(bounds.width()) * SIDE_CELLS;
        int top = chunk / spanning(bounds.width()) * SIDE_CELLS;
        int width = Math.min(SIDE_CELLS, bounds.width() - left);
        int height = Math.min(SIDE_CELLS, bounds.height() - top);
        byte[] levels = new byte[width * height];
        for (int y = 0; y < height; y++) {
            for (int x = 0; x < width; x++) {
                levels[y * width + x] = (byte) map.level(bounds.originX() + left + x, bounds.originY() + top + y);
            }
        }
        return List.of(chunk, new Sql.Plain(Base64.getEncoder().encodeToString(levels)));
    }
}
