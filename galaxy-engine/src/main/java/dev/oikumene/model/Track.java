package dev.oikumene.model;

import dev.oikumene.kernel.Compass;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A path of neighbouring cells, both ends included. It takes one byte a step. */
public final class Track implements Iterable<Point> {
    private final Point start;
    private final byte[] directions;

    /** Directions 0 to 7 step by (1, 0), (0, 1), (-1, 0), (0, -1), (1, 1), (-1, 1), (-1, -1) and (1, -1). */
    public Track(Point start, byte[] directions) {
        this.start = start;
        this.directions = directions.clone();
    }

    public Point start() {
        return start;
    }

    public Point end() {
        int x = start.x();
        int y = start.y();
        for (byte direction : directions) {
            x += Compass.dx(direction);
            y += Compass.dy(direction);
        }
        return new Point(x, y);
    }

    /** One less than the number of cells. */
    public int steps() {
        return directions.length;
    }

    /** A copy of each step's direction, numbered as in the constructor. */
    public byte[] directions() {
        return directions.clone();
    }

    public List<Point> points() {
        List<Point> points = new ArrayList<>(directions.length + 1);
        Point at = start;
        points.add(at);
        for (byte direction : directions) {
            at = new Point(at.x() + Compass.dx(direction), at.y() + Compass.dy(direction));
            points.add(at);
        }
        return Collections.unmodifiableList(points);
    }

    public Track reversed() {
        byte[] back = new byte[directions.length];
        for (int step = 0; step < back.length; step++) {
            back[step] = (byte) Compass.opposite(directions[back.length - 1 - step]);
        }
        return new Track(end(), back);
    }

    @Override
    public Iterator<Point> iterator() {
        return points().iterator();
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Track track && start.equals(track.start) && Arrays.equals(directions, track.directions);
    }

    @Override
    public int hashCode() {
        return 31 * start.hashCode() + Arrays.hashCode(directions);
    }

    @Override
    public String toString() {
        return points().toString();
    }
}
