package dev.oikumene.view.picture;

import dev.oikumene.kernel.Numbers;
import dev.oikumene.model.Chart;
import dev.oikumene.model.Classification;
import dev.oikumene.model.StarSystem;
import java.util.List;

/** The key to the map's symbols, with how many there are of each. */
final class Legend {
    private static final int ROW_PIXELS = 38;
    private static final int SYMBOL_CENTRE = 14;
    private static final int NAME_INDENT = 44;
    private static final double SYMBOL_RADIUS = 5.5;
    private static final Lettering NAME = new Lettering(15, Palette.TEXT);
    private static final Lettering FIGURE = new Lettering(15, Palette.QUIET_TEXT);
    private static final List<Classification> ORDER = List.of(
            Classification.OIKUMENE,
            Classification.LOST_COLONY,
            Classification.HIDDEN_ENCLAVE,
            Classification.UNINHABITED);

    private final Canvas canvas;
    private final int left;
    private final int width;
    private int middle;

    Legend(Canvas canvas, int left, int top, int width) {
        this.canvas = canvas;
        this.left = left;
        this.width = width;
        middle = top + ROW_PIXELS / 2;
    }

    void draw(Chart chart, StarSystem capital) {
        int x = left + SYMBOL_CENTRE;
        StarPainter.capital(canvas, x, middle, 8);
        row("Capital", FIGURE.fit(capital.name(), width / 2.0));
        for (Classification classification : ORDER) {
            StarPainter.symbol(canvas, classification, x, middle, SYMBOL_RADIUS);
            row(name(classification), Numbers.grouped(chart.count(classification)));
        }
        canvas.line(x - 11, middle, x + 11, middle, 2.5, Palette.ROUTE, 0.9);
        row("Routes, bolder where shared", Numbers.grouped(chart.routes().size()));
        canvas.fill(x - 11, middle - 7, 22, 14, Sky.dustColour(), 1);
        double dusty = 1 - (double) chart.openCells() / chart.costMap().bounds().cells();
        row("Dust, dark against the glow", Numbers.text(100 * dusty, 0).concat("%"));
    }

    private void row(String name, String figure) {
        NAME.draw(canvas, name, left + NAME_INDENT, middle + 8);
        FIGURE.drawRightAligned(canvas, figure, left + width - 2, middle + 8);
        canvas.fill(left, middle + ROW_PIXELS / 2, width, 1, Palette.QUIET_TEXT, 0.14);
        middle += ROW_PIXELS;
    }

    private static String name(Classification classification) {
        return switch (classification) {
            case OIKUMENE -> "Oikumene";
            case UNINHABITED -> "Uninhabited";
            case LOST_COLONY -> "Lost colonies";
            case HIDDEN_ENCLAVE -> "Hidden enclaves";
        };
    }
}
