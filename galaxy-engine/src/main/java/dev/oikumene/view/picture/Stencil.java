package dev.oikumene.view.picture;

import dev.oikumene.kernel.ByteGrid;
import dev.oikumene.kernel.Numbers;

/** Strokes gathered over a rectangle of a canvas and painted at once. Where they overlap, the strongest wins. */
public final class Stencil {
    private final int left;
    private final int top;
    private final ByteGrid cover;

    public Stencil(int left, int top, int width, int height) {
        this.left = left;
        this.top = top;
        cover = new ByteGrid(width, height);
    }

    /** Adds a line with round ends, in the canvas's coordinates. */
    public void stroke(double x0, double y0, double x1, double y1, double thickness, double opacity) {
        double edge = thickness / 2 + 0.5;
        double dx = x1 - x0;
        double dy = y1 - y0;
        double inverseSquare = dx == 0 && dy == 0 ? 0 : 1 / (dx * dx + dy * dy);
        int firstColumn = Math.max(0, (int) (Math.min(x0, x1) - edge - left));
        int lastColumn = Math.min(cover.width() - 1, (int) (Math.max(x0, x1) + edge - left));
        int lastRow = Math.min(cover.height() - 1, (int) (Math.max(y0, y1) + edge - top));
        for (int row = Math.max(0, (int) (Math.min(y0, y1) - edge - top)); row <= lastRow; row++) {
            for (int column = firstColumn; column <= lastColumn; column++) {
                double x = left + column + 0.5 - x0;
                double y = top + row + 0.5 - y0;
                double along = Numbers.clamp((x * dx + y * dy) * inverseSquare, 0, 1);
                x -= along * dx;
                y -= along * dy;
                int level = (int) (Numbers.clamp(edge - Math.sqrt(x * x + y * y), 0, 1) * opacity * 255 + 0.5);
                if (level > cover.get(column, row)) {
                    cover.set(column, row, Math.min(255, level));
                }
            }
        }
    }

    public void paint(Canvas canvas, int colour) {
        for (int row = 0; row < cover.height(); row++) {
            paintRow(canvas, colour, row);
        }
    }

    private void paintRow(Canvas canvas, int colour, int row) {
        byte[] cells = cover.cells();
        int width = cover.width();
        for (int column = 0; column < width; column++) {
            int level = cells[row * width + column] & 0xFF;
            if (level > 0) {
                canvas.blend(left + column, top + row, colour, level / 255.0);
            }
        }
    }
}
