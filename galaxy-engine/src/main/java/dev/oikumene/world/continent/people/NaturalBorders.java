package dev.oikumene.world.continent.people;

import dev.oikumene.kernel.FloatGrid;
import dev.oikumene.kernel.MinHeap;
import dev.oikumene.kernel.Parallel;
import dev.oikumene.kernel.Seed;
import dev.oikumene.world.continent.model.ContinentPlan;
import dev.oikumene.world.continent.model.Shapes;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;

/**
 * Divides a parcel along rivers and crests, by Meyer's watershed: each part floods the {@link Barriers} from its core,
 * lowest cell first, so that two parts meet on the highest line between them.
 */
final class NaturalBorders {
    /** A core is nearer to its site than to any other by this many distances between sites. */
    private static final double CORE = 0.6;

    /** How much higher the barriers count midway between two sites than at a core's edge, which is too smooth a line. */
    private static final double MIDWAY = 0.5;

    private static final int MARGIN_CELLS = 2;
    private static final double KEYS_PER_LEVEL = 1 << 10;

    private final ContinentPlan plan;
    private final CellWindow window;
    private final int[] parts;
    private final int[] levels;
    private final BitSet inside = new BitSet();
    private final MinHeap shore = new MinHeap();
    private int pushes;

    private NaturalBorders(Envelope bounds, ContinentPlan plan) {
        this.plan = plan;
        window = CellWindow.around(bounds, MARGIN_CELLS, plan.cellKm());
        parts = new int[window.width() * window.height()];
        levels = new int[parts.length];
    }

    /** At most {@code count} parcels that tile the whole, each with a cell or more. */
    static List<Parcel> divide(Parcel whole, int count, FloatGrid barriers, ContinentPlan plan, Seed seed) {
        List<Coordinate> sites = EvenPoints.spread(whole, count, plan, seed.dice());
        if (sites.size() < 2) {
            return List.of(whole);
        }
        NaturalBorders borders = new NaturalBorders(whole.shape().getEnvelopeInternal(), plan);
        int held = borders.plantCores(whole, sites, barriers);
        borders.floodLand();
        borders.fillWindow();
        List<Geometry> outlines = borders.window.outlines(borders.parts, held);
        List<Geometry> shapes = Parallel.map(held, part -> Shapes.common(outlines.get(part), whole.shape()));
        List<Parcel> divided = whole.split(shapes, plan);
        return divided.stream().allMatch(part -> part.cells().length > 0)
                ? divided
                : Voronoi.divide(whole, count, plan, seed);
    }

    /** Numbers the parts from 1, and tells how many there are. Each has at least the cell that is most its own. */
    private int plantCores(Parcel whole, List<Coordinate> sites, FloatGrid barriers) {
        int[] cells = whole.cells();
        double coreKm = CORE * plan.cellKm() * Math.sqrt((double) cells.length / sites.size());
        int[] owners = new int[cells.length];
        float[] leads = new float[cells.length];
        Coordinate[] points = sites.toArray(Coordinate[]::new);
        double[] squares = new double[2];
        float[] greatest = new float[sites.size()];
        for (int at = 0; at < cells.length; at++) {
            Coordinate centre = plan.centre(cells[at]);
            owners[at] = nearestTwo(centre, points, squares);
            leads[at] = (float) ((Math.sqrt(squares[1]) - Math.sqrt(squares[0])) / coreKm);
            greatest[owners[at]] = Math.max(greatest[owners[at]], leads[at]);
        }
        int[] numbers = new int[sites.size()];
        int held = 0;
        for (int at = 0; at < cells.length; at++) {
            int index = window.index(cells[at] % plan.size(), cells[at] / plan.size());
            inside.set(index);
            double level = 1 + barriers.cells()[cells[at]] + MIDWAY * Math.max(0, 1 - leads[at] * leads[at]);
            levels[index] = (int) (KEYS_PER_LEVEL * level);
            if (leads[at] >= Math.min(1, 0.8 * greatest[owners[at]])) {
                numbers[owners[at]] = numbers[owners[at]] == 0 ? ++held : numbers[owners[at]];
                parts[index] = numbers[owners[at]];
            }
        }
        for (int index = inside.nextSetBit(0); index >= 0; index = inside.nextSetBit(index + 1)) {
            for (int step : window.steps()) {
                if (parts[index] != 0 && inside.get(index + step) && parts[index + step] == 0) {
                    push(index);
                    break;
                }
            }
        }
        return held;
    }

    /** Returns the nearest site, and leaves the squared distances to it and to the next nearest in {@code squares}. */
    private static int nearestTwo(Coordinate point, Coordinate[] sites, double[] squares) {
        int nearest = 0;
        double first = Double.MAX_VALUE;
        double second = Double.MAX_VALUE;
        for (int site = 0; site < sites.length; site++) {
            double distance = EvenPoints.squaredDistance(point, sites[site]);
            if (distance < first) {
                second = first;
                first = distance;
                nearest = site;
            } else if (distance < second) {
                second = distance;
            }
        }
        squares[0] = first;
        squares[1] = second;
        return nearest;
    }

    /** Of two cells at one level the earlier leaves first, so the heap's own order decides nothing. */
    private void push(int index) {
        shore.push(((long) levels[index] << 32) | pushes++, index);
    }

    private void floodLand() {
        while (!shore.isEmpty()) {
            int index = shore.pop();
            for (int step : window.steps()) {
                if (inside.get(index + step) && parts[index + step] == 0) {
                    parts[index + step] = parts[index];
                    push(index + step);
                }
            }
        }
    }

    /** Carries the parts on past the parcel, so that they cover all its outline. An island goes whole to the nearest. */
    private void fillWindow() {
        int[] queue = new int[parts.length];
        int end = 0;
        for (int index = 0; index < parts.length; index++) {
            if (parts[index] != 0) {
                queue[end++] = index;
            }
        }
        BitSet queued = new BitSet();
        Arrays.stream(queue, 0, end).forEach(queued::set);
        for (int next = 0; next < end; next++) {
            for (int step : window.steps()) {
                int index = queue[next] + step;
                if (!queued.get(index) && window.within(index)) {
                    queued.set(index);
                    queue[end++] = index;
                    if (parts[index] == 0) {
                        parts[index] = parts[queue[next]];
                        if (inside.get(index)) {
                            push(index);
                            floodLand();
                        }
                    }
                }
            }
        }
    }
}
