package dev.oikumene.galaxy.starfield;

import dev.oikumene.kernel.PointSet;
import dev.oikumene.model.Point;
import java.util.Collection;
import java.util.List;
import java.util.stream.IntStream;

/** Between the stars' packed form and the model's points. */
public final class Places {
    private Places() {}

    public static Point at(PointSet stars, int star) {
        return new Point(stars.x(star), stars.y(star));
    }

    public static PointSet of(Collection<Point> places) {
        PointSet.Builder points = new PointSet.Builder();
        places.forEach(place -> points.add(PointSet.pack(place.x(), place.y())));
        return points.build();
    }

    public static List<Point> all(PointSet stars) {
        return IntStream.range(0, stars.size())
                .mapToObj(star -> at(stars, star))
                .toList();
    }
}
