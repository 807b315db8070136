package dev.oikumene.world.continent.land;

import dev.oikumene.kernel.ByteGrid;
import dev.oikumene.kernel.FloatGrid;
import dev.oikumene.world.continent.model.ContinentPlan;
import dev.oikumene.world.continent.model.Shapes;
import dev.oikumene.world.continent.model.Waters;
import dev.oikumene.world.terrain.Drainage;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.locationtech.jts.geom.Coordinate;

/** Finds the lakes in a relief, and traces rivers where enough rain has gathered. */
final class Hydrology {
    private static final int SMALLEST_LAKE_CELLS = 12;
    private static final double SHALLOWEST_LAKE_METRES = 14;
    private static final double SOURCE_CELLS = 28;
    private static final double WIDTH_METRES_PER_KM = 2.2;

    private final ContinentPlan plan;
    private final float[] metres;
    private final Drainage drainage;
    private final ByteGrid mask;
    private final FloatGrid flow;
    private final FloatGrid widths;
    private final double sourceFlow;

    /** For each cell of a lake its id, and for each that starts a stretch of river, that one's. */
    private final int[] ids;

    private Hydrology(ContinentPlan plan, FloatGrid relief, FloatGrid wetness) {
        this.plan = plan;
        int size = plan.size();
        double area = plan.cellKm() * plan.cellKm();
        double catchment = plan.ecology().hasRivers() ? area : 0;
        metres = relief.cells();
        // The flood starts from all outlets at once, as if they were level; so land on the edge counts as sea to it.
        drainage = Drainage.of(
                FloatGrid.of(
                        size,
                        size,
                        (column, row) -> CellPatch.isEdge(size, row * size + column)
                                ? Math.min(-1, relief.get(column, row))
                                : relief.get(column, row)),
                false);
        float[] rain = drainage.accumulate(FloatGrid.of(
                        size,
                        size,
                        (column, row) -> relief.get(column, row) < 0 ? 0 : catchment * wetness.get(column, row))
                .cells());
        flow = FloatGrid.of(size, size, (column, row) -> relief.get(column, row) < 0 ? 0 : rain[row * size + column]);
        mask = new ByteGrid(size, size);
        widths = new FloatGrid(size, size);
        ids = new int[metres.length];
        sourceFlow = SOURCE_CELLS * area;
        for (int cell = 0; cell < metres.length; cell++) {
            mask.cells()[cell] = (byte) (metres[cell] < 0 ? Waters.SEA : Waters.DRY);
        }
    }

    /** Where rivers run, hollows too small for a lake silt up: {@code relief} is raised there. */
    static Waters trace(ContinentPlan plan, FloatGrid relief, FloatGrid wetness) {
        Hydrology water = new Hydrology(plan, relief, wetness);
        List<Waters.Lake> lakes = plan.ecology().hasRivers() ? water.lakes() : List.of();
        return new Waters(water.mask, water.flow, water.widths, lakes, water.rivers());
    }

    private List<Waters.Lake> lakes() {
        List<Waters.Lake> lakes = new ArrayList<>();
        for (CellPatch hollow : CellPatch.all(plan.size(), cell -> drainage.level(cell) > metres[cell])) {
            float level = drainage.level(hollow.cells()[0]);
            boolean holdsLake = hollow.cells().length >= SMALLEST_LAKE_CELLS
                    && Arrays.stream(hollow.cells()).anyMatch(cell -> level - metres[cell] >= SHALLOWEST_LAKE_METRES);
            if (holdsLake) {
                lakes.add(new Waters.Lake(lakes.size() + 1, hollow.outline(plan, cell -> level - metres[cell]), level));
            }
            for (int cell : hollow.cells()) {
                mask.cells()[cell] = (byte) (holdsLake ? Waters.LAKE : Waters.DRY);
                ids[cell] = holdsLake ? lakes.size() : 0;
                metres[cell] = holdsLake ? metres[cell] : level;
            }
        }
        return lakes;
    }

    private List<Waters.River> rivers() {
        byte[] orders = new byte[metres.length];
        byte[] feeders = new byte[metres.length];
        gatherOrders(orders, feeders);
        List<Integer> starts = new ArrayList<>();
        for (int cell = 0; cell < metres.length; cell++) {
            if (flow.cells()[cell] >= sourceFlow && mask.cells()[cell] == Waters.DRY) {
                mask.cells()[cell] = Waters.RIVER;
                widths.cells()[cell] = (float) (WIDTH_METRES_PER_KM * Math.sqrt(flow.cells()[cell]));
                if (feeders[cell] != 1 && drainage.receiver(cell) >= 0) {
                    starts.add(cell);
                    ids[cell] = starts.size();
                }
            }
        }
        return starts.stream().map(start -> stretch(start, orders[start])).toList();
    }

    /** Strahler's order rises where two of the highest meet. It carries on through lakes, which count as two feeders. */
    private void gatherOrders(byte[] orders, byte[] feeders) {
        BitSet tied = new BitSet();
        for (int at = metres.length - 1; at >= 0; at--) {
            int cell = drainage.order()[at];
            if (flow.cells()[cell] >= sourceFlow && drainage.receiver(cell) >= 0) {
                orders[cell] = (byte) (orders[cell] == 0 || tied.get(cell) ? orders[cell] + 1 : orders[cell]);
                int next = drainage.receiver(cell);
                feeders[next] = (byte) (feeders[next] + (mask.cells()[cell] == Waters.LAKE ? 2 : 1));
                if (orders[cell] >= orders[next]) {
                    tied.set(next, orders[cell] == orders[next]);
                    orders[next] = orders[cell];
                }
            }
        }
    }

    private Waters.River stretch(int start, int order) {
        List<Coordinate> course = new ArrayList<>(List.of(point(start)));
        int cell = start;
        double width;
        do {
            width = widths.cells()[cell];
            cell = drainage.receiver(cell);
            course.add(point(cell));
        } while (mask.cells()[cell] == Waters.RIVER && ids[cell] == 0 && drainage.receiver(cell) >= 0);
        Waters.Mouth mouth = switch (mask.cells()[cell]) {
            case Waters.SEA -> Waters.Mouth.SEA;
            case Waters.LAKE -> Waters.Mouth.LAKE;
            default -> ids[cell] == 0 ? Waters.Mouth.EDGE : Waters.Mouth.RIVER;
        };
        return new Waters.River(ids[start], Shapes.line(course), order, width, mouth, ids[cell]);
    }

    private Coordinate point(int cell) {
        Coordinate point = plan.centre(cell);
        point.setZ(Math.max(0, Math.max(metres[cell], drainage.level(cell))));
        return point;
    }
}
