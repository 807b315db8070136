package dev.oikumene.world.continent.people;

import dev.oikumene.world.continent.model.ContinentPlan;
import dev.oikumene.world.continent.model.Shapes;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.locationtech.jts.algorithm.locate.IndexedPointInAreaLocator;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Location;

/** An area, and the cells whose centres lie in it. */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
record Parcel(Geometry shape, int[] cells) {
    /** Deals the cells out among shapes that tile this one. A centre that rounding left outside goes to the nearest. */
    List<Parcel> split(List<? extends Geometry> shapes, ContinentPlan plan) {
        List<IndexedPointInAreaLocator> locators =
                shapes.stream().map(IndexedPointInAreaLocator::new).toList();
        List<IntStream.Builder> dealt =
                shapes.stream().map(part -> IntStream.builder()).toList();
        int last = 0;
        for (int cell : cells) {
            last = shapes.size() == 1 ? 0 : holder(plan.centre(cell), shapes, locators, last);
            dealt.get(last).add(cell);
        }
        return IntStream.range(0, shapes.size())
                .mapToObj(part ->
                        new Parcel(shapes.get(part), dealt.get(part).build().toArray()))
                .toList();
    }

    private static int holder(
            Coordinate centre, List<? extends Geometry> shapes, List<IndexedPointInAreaLocator> locators, int likely) {
        for (int tried = 0; tried < shapes.size(); tried++) {
            int part = (likely + tried) % shapes.size();
            if (shapes.get(part).getEnvelopeInternal().contains(centre)
                    && locators.get(part).locate(centre) != Location.EXTERIOR) {
                return part;
            }
        }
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
                parts.stream()
                        .flatMapToInt(part -> Arrays.stream(part.cells))
                        .sorted()
                        .toArray());
    }
}
