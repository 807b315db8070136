package dev.oikumene.view.picture;

import dev.oikumene.kernel.Compass;
import dev.oikumene.kernel.Numbers;
import dev.oikumene.model.Bounds;
import dev.oikumene.model.Route;
import dev.oikumene.model.Track;
import java.util.List;

/**
 * How many routes take each step between neighbouring cells. Routes share the cheap corridors, so drawing steps by
 * their load shows highways where drawing every route would make a blot.
 */
final class Traffic {
    /** Past this many cells a side, they are merged into square blocks. */
    private static final int MOST_BLOCKS = 400;
    /** Past this many steps, an even sample of the routes stands for them all. */
    private static final long MOST_STEPS = 4_000_000;
    /** Each step is counted at its southern, or else its western, end: to the east, north-west, north or north-east. */
    private static final int HEADINGS = 4;

    private static final int OUTSIDE = -1;
    private static final double FAINTEST = 0.07;

    private final Bounds extent;
    private final int block;
    private final int columns;
    private final int[] loads;
    private int heaviest;

    /** Steps outside the extent are left out. */
    Traffic(List<Route> routes, Bounds extent) {
        this.extent = extent;
        block = (Math.max(extent.width(), extent.height()) - 1) / MOST_BLOCKS + 1;
        // With three columns or more, the gap between two blocks' indices tells the heading.
        columns = Math.max(3, (extent.width() - 1) / block + 1);
        loads = new int[columns * ((extent.height() - 1) / block + 1) * HEADINGS];
        long steps = 0;
        for (Route route : routes) {
            steps += route.path().steps();
        }
        long stride = steps / MOST_STEPS + 1;
        for (int index = 0; index < routes.size(); index++) {
            if (index % stride == 0 || routes.get(index).bridge()) {
                count(routes.get(index).path());
            }
        }
    }

    private void count(Track path) {
        int x = path.start().x() - extent.originX();
        int y = path.start().y() - extent.originY();
        int from = blockAt(x, y);
        for (byte direction : path.directions()) {
            x += Compass.dx(direction);
            y += Compass.dy(direction);
            int to = blockAt(x, y);
            if (from != to && from != OUTSIDE && to != OUTSIDE) {
                int gap = Math.abs(to - from);
                int load = ++loads[Math.min(from, to) * HEADINGS + (gap == 1 ? 0 : gap - columns + 2)];
                heaviest = Math.max(heaviest, load);
            }
            from = to;
        }
    }

    private int blockAt(int x, int y) {
        return x >= 0 && x < extent.width() && y >= 0 && y < extent.height()
                ? y / block * columns + x / block
                : OUTSIDE;
    }

    /** The pen is the thickness of the busiest step, in pixels. */
    void draw(Canvas canvas, Viewport view, double pen, double opacity) {
        int left = (int) Math.max(0, view.column(extent.originX()) - pen);
        int right = (int) Math.min(view.width(), view.column(extent.originX() + extent.width() + block) + pen);
        int top = (int) Math.max(0, view.row(extent.originY() + extent.height() + block) - pen);
        int bottom = (int) Math.min(view.height(), view.row(extent.originY()) + pen + 1);
        Stencil stencil = new Stencil(left, top, Math.max(0, right - left), Math.max(0, bottom - top));
        for (int step = 0; step < loads.length; step++) {
            if (loads[step] > 0) {
                stroke(stencil, view, step, pen, opacity);
            }
        }
        stencil.paint(canvas, Palette.ROUTE);
    }

    private void stroke(Stencil stencil, Viewport view, int step, double pen, double opacity) {
        int heading = step % HEADINGS;
        int column = step / HEADINGS % columns;
        int row = step / HEADINGS / columns;
        double x = extent.originX() + column * block + (block - 1) / 2.0;
        double y = extent.originY() + row * block + (block - 1) / 2.0;
        double weight = Math.sqrt((double) loads[step] / heaviest);
        stencil.stroke(
                view.column(x),
                view.row(y),
                view.column(x + block * (heading == 0 ? 1 : heading - 2)),
                view.row(heading == 0 ? y : y + block),
                pen * Numbers.lerp(0.3, 1, weight),
                opacity * Math.min(1, FAINTEST + 1.8 * weight));
    }
}
