package dev.oikumene.view.picture;

import dev.oikumene.kernel.Numbers;
import dev.oikumene.model.Bounds;
import dev.oikumene.model.Point;
import dev.oikumene.model.Track;
import java.util.List;
import java.util.function.Predicate;

/** A plain map of marks, with a key that grows as layers are drawn. Empty layers leave no trace. */
public final class MarkedMap {
    private static final int SIDE = 900;
    private static final int KEY_HEIGHT = 44;
    private static final Lettering KEY = new Lettering(12, Palette.TEXT);
    /** Layers of up to this many dots get larger ones, so that a lone change can be found. */
    private static final int FEW = 300;

    private final Canvas canvas = new Canvas(SIDE, SIDE + KEY_HEIGHT, Palette.SPACE);
    private final Viewport view;
    private double keyLeft = 24;

    /** Shows both rectangles. */
    public MarkedMap(Bounds one, Bounds other) {
        int left = Math.min(one.originX(), other.originX());
        int bottom = Math.min(one.originY(), other.originY());
        int right = Math.max(one.originX() + one.width(), other.originX() + other.width());
        int top = Math.max(one.originY() + one.height(), other.originY() + other.height());
        view = Viewport.of(new Bounds(left, bottom, right - left, top - bottom), 0.01, SIDE, SIDE);
    }

    public void shade(String label, int colour, Predicate<Point> covers) {
        for (int row = 0; row < SIDE; row++) {
            for (int column = 0; column < SIDE; column++) {
                if (covers.test(
                        new Point((int) Math.round(view.x(column + 0.5)), (int) Math.round(view.y(row + 0.5))))) {
                    canvas.blend(column, row, colour, 0.3);
                }
            }
        }
        key(label, colour);
    }

    public void dots(String label, int colour, List<Point> points) {
        points.forEach(point ->
                canvas.disc(view.column(point.x()), view.row(point.y()), points.size() > FEW ? 0.9 : 2.2, colour, 0.9));
        if (!points.isEmpty()) {
            key(label, colour);
        }
    }

    public void paths(String label, int colour, List<Track> paths) {
        double opacity = Numbers.clamp(2 / Math.sqrt(paths.size() + 1), 0.02, 0.8);
        paths.forEach(path -> path.forEach(
                cell -> canvas.disc(view.column(cell.x()), view.row(cell.y()), view.scale() / 2, colour, opacity)));
        if (!paths.isEmpty()) {
            key(label, colour);
        }
    }

    public byte[] png() {
        ScaleBar.draw(canvas, view, 24, SIDE - 16, 160);
        return canvas.png();
    }

    private void key(String label, int colour) {
        canvas.disc(keyLeft + 5, SIDE + KEY_HEIGHT / 2.0, 5, colour, 1);
        KEY.draw(canvas, label, keyLeft + 17, SIDE + KEY_HEIGHT / 2.0 + 6);
        keyLeft += KEY.width(label) + 42;
    }
}
