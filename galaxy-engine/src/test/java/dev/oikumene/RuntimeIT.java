package dev.oikumene;

import com.fasterxml.jackson.databind.ObjectMapper;
import dev.oikumene.format.png.Png;
import dev.oikumene.galaxy.routing.Pathfinder;
import dev.oikumene.kernel.ByteGrid;
import dev.oikumene.kernel.Numbers;
import dev.oikumene.model.Bounds;
import dev.oikumene.model.CostMap;
import dev.oikumene.model.Passage;
import dev.oikumene.model.Point;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Gives the JavaScript tests their galaxies, and the engine's answers to compare with. */
class RuntimeIT {
    private static final int NEAR_CELLS = 40;

    private final Random random = new Random(1);

    @TempDir
    Path temp;

    @Test
    void theRuntimeFindsTheEnginesPaths() throws Exception {
        CostMap standard = Fixtures.standard().chart().costMap();
        CostMap small = Fixtures.small().chart().costMap();
        List<Object> maps = List.of(
                trial("the default map", standard, 1000, 30),
                trial("fractional costs", new CostMap(small.bounds(), 0.137, 7.913, small.levels()), 100, 20),
                trial("extreme costs", new CostMap(small.bounds(), 0.001, 20_000, small.levels()), 100, 20),
                trial("equal costs", new CostMap(small.bounds(), 2, 2, small.levels()), 100, 20),
                trial("one column", new CostMap(new Bounds(7, -2, 1, 4), 1, 9, new byte[] {0, -1, 9, 80}), 10, 10));
        new ObjectMapper().writeValue(temp.resolve("expected.json").toFile(), maps);
        Fixtures.install(Fixtures.small(), null, temp);
        Node.test("runtime.test.mjs", Map.of("GALAXY_TEST_FOLDER", temp.toString()));
    }

    private Map<String, Object> trial(String name, CostMap map, int nearPairs, int farPairs) {
        Bounds bounds = map.bounds();
        Pathfinder pathfinder = new Pathfinder(map);
        List<Object> passages = new ArrayList<>();
        for (int pair = 0; pair < nearPairs + farPairs; pair++) {
            // Drawn from beyond the map and clamped, so that edges and corners are common.
            Point from = around(bounds, centre(bounds), Math.max(bounds.width(), bounds.height()) * 11 / 20);
            Point to = pair < nearPairs
                    ? around(bounds, from, NEAR_CELLS)
                    : around(bounds, centre(bounds), Math.max(bounds.width(), bounds.height()));
            passages.add(json(pathfinder.between(from, to)));
        }
        return Map.of(
                "name",
                name,
                "png",
                Png.grey(new ByteGrid(bounds.width(), bounds.height(), map.levels())),
                "levels",
                map.levels(),
                "passages",
                passages,
                "config",
                Map.of(
                        "gridOriginX", bounds.originX(),
                        "gridOriginY", bounds.originY(),
                        "gridWidth", bounds.width(),
                        "gridHeight", bounds.height(),
                        "minCost", map.minCost(),
                        "maxCost", map.maxCost()));
    }

    private static Point centre(Bounds bounds) {
        return new Point(bounds.originX() + bounds.width() / 2, bounds.originY() + bounds.height() / 2);
    }

    private Point around(Bounds bounds, Point centre, int reach) {
        int x = centre.x() + random.nextInt(2 * reach + 1) - reach;
        int y = centre.y() + random.nextInt(2 * reach + 1) - reach;
        return new Point(
                Numbers.clamp(x, bounds.originX(), bounds.originX() + bounds.width() - 1),
                Numbers.clamp(y, bounds.originY(), bounds.originY() + bounds.height() - 1));
    }

    static Map<String, Object> json(Passage passage) {
        List<List<Integer>> path = passage.path().points().stream()
                .map(cell -> List.of(cell.x(), cell.y()))
                .toList();
        return Map.of("cost", passage.cost(), "path", path);
    }
}
