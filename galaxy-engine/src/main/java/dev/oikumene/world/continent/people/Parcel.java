package dev.oikumene.world.continent.people;

import dev.oikumene.world.continent.model.ContinentPlan;
import dev.oikumene.world.continent.model.Shapes;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;

/** An area, and the cells whose centres lie in it. */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
record Parcel(Geometry shape, int[] cells) {
    /** Deals the cells out among shapes that tile this one. A centre that rounding left outside goes to the nearest. */
    List<Parcel> split(List<? extends Geometry> shapes, ContinentPlan plan) {
        int[] holders = shapes.size() == 1 ? new int[cells.length] : holders(shapes, plan);
        int[] counts = new int[shapes.size()];
        for (int holder : holders) {
            counts[holder]++;
        }
        int[][] dealt = new int[counts.length][];
        Arrays.setAll(dealt, part -> new int[counts[part]]);
        for (int at = cells.length - 1; at >= 0; at--) {
            dealt[holders[at]][--counts[holders[at]]] = cells[at];
        }
        return IntStream.range(0, shapes.size())
                .mapToObj(part -> new Parcel(shapes.get(part), dealt[part]))
                .toList();
    }

    private int[] holders(List<? extends Geometry> shapes, ContinentPlan plan) {
        RowLocator[] locators =
                shapes.stream().map(part -> new RowLocator(part, plan.cellKm())).toArray(RowLocator[]::new);
        int[] holders = new int[cells.length];
        for (int at = 0; at < cells.length; at++) {
            int holder =
                    holder(cells[at] % plan.size(), cells[at] / plan.size(), locators, at == 0 ? 0 : holders[at - 1]);
            holders[at] = holder < 0 ? nearest(plan.centre(cells[at]), shapes) : holder;
        }
        return holders;
    }

    /** -1 if none covers the cell. */
    private static int holder(int column, int row, RowLocator[] locators, int likely) {
        for (int part = likely; part < likely + locators.length; part++) {
            int wrapped = part < locators.length ? part : part - locators.length;
            if (locators[wrapped].covers(column, row)) {
                return wrapped;
            }
        }
        return -1;
    }

    private static int nearest(Coordinate centre, List<? extends Geometry> shapes) {
        Geometry point = Shapes.FACTORY.createPoint(centre);
        return IntStream.range(0, shapes.size())
                .boxed()
                .filter(part -> !shapes.get(part).isEmpty())
                .min(Comparator.comparingDouble(part -> shapes.get(part).distance(point)))
                .orElseThrow();
    }

    static Parcel joined(List<Parcel> parts) {
        return new Parcel(
                Shapes.joined(parts.stream()
                        .flatMap(part -> Shapes.polygons(part.shape).stream())
                        .toList()),
                parts.size() == 1
                        ? parts.get(0).cells
                        : parts.stream()
                                .flatMapToInt(part -> Arrays.stream(part.cells))
                                .sorted()
                                .toArray());
    }
}
