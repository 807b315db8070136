package dev.oikumene.view.picture;

import dev.oikumene.model.Bounds;

/**
 * A window on the galaxy, with north up. Whole coordinates are the middles of cells.
 *
 * @param scale pixels per cell
 */
record Viewport(double centreX, double centreY, double scale, int width, int height) {
    /** The closest view that shows the cells and a margin, which is a share of their extent, on every side. */
    static Viewport of(Bounds cells, double margin, int width, int height) {
        double scale = Math.min((double) width / cells.width(), (double) height / cells.height());
        return new Viewport(
                cells.originX() + (cells.width() - 1) / 2.0,
                cells.originY() + (cells.height() - 1) / 2.0,
                scale / (1 + 2 * margin),
                width,
                height);
    }

    Viewport withScale(double pixelsPerCell) {
        return new Viewport(centreX, centreY, pixelsPerCell, width, height);
    }

    double column(double x) {
        return width / 2.0 + (x - centreX) * scale;
    }

    double row(double y) {
        return height / 2.0 - (y - centreY) * scale;
    }

    double x(double column) {
        return centreX + (column - width / 2.0) / scale;
    }

    double y(double row) {
        return centreY - (row - height / 2.0) / scale;
    }
}
