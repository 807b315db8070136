package dev.oikumene.view.picture;

import dev.oikumene.kernel.Numbers;
import dev.oikumene.model.Chart;
import dev.oikumene.model.StarSystem;

/** The Oikumene close up, and the frame that shows where it lies in the galaxy. */
final class Inset {
    private static final double MARGIN = 0.04;
    private static final double MOST_PIXELS_PER_CELL = 14;
    /** A dim sky lets routes and symbols stand out, even in the core. */
    private static final float EXPOSURE = 0.62f;

    private static final double BRIGHTEST_SKY = 0.33;
    /** A sky that must be dimmed below this is thick with systems, so those are dimmed too. */
    private static final float CROWDED_EXPOSURE = 0.5f;

    private static final int FRAME = 0x7F8DB3;
    private static final int EDGE_PIXELS = 6;
    private static final Lettering LABEL = new Lettering(14, Palette.TEXT);

    private final Chart chart;
    private final OikumeneShape realm;
    private final Viewport view;

    Inset(Chart chart, OikumeneShape realm, int width, int height) {
        this.chart = chart;
        this.realm = realm;
        Viewport fitted = Viewport.of(realm.extent(), MARGIN, width, height);
        view = fitted.withScale(Math.min(fitted.scale(), MOST_PIXELS_PER_CELL));
    }

    Viewport view() {
        return view;
    }

    void draw(Canvas page, int left, int top, SampledField light) {
        Canvas canvas = new Canvas(view.width(), view.height(), Palette.SPACE);
        StarSystem capital = realm.capital();
        float exposure = (float) Math.min(EXPOSURE, BRIGHTEST_SKY / light.at(capital.x(), capital.y()));
        Sky.paint(canvas, view, light, DustVeil.of(chart.costMap(), view, 1), exposure);
        double radius = realm.symbolRadius(view, 1, 4.5);
        StarPainter.beyondAsSymbols(canvas, view, chart.systems(), radius);
        if (exposure < CROWDED_EXPOSURE) {
            canvas.fill(0, 0, view.width(), view.height(), Palette.SPACE, 0.5);
        }
        realm.drawRoutes(canvas, view, Math.max(1.6, radius * 1.1), 0.9);
        StarPainter.oikumene(canvas, view, realm.members(), radius);
        markCapital(canvas, capital);
        ScaleBar.draw(canvas, view, 18, view.height() - 18, 110);
        canvas.frame(0, 0, view.width(), view.height(), FRAME, 0.7);
        page.paste(canvas, left, top);
    }

    /** The name stands above the members where there is room, and a line leads to the capital. */
    private void markCapital(Canvas canvas, StarSystem capital) {
        double x = view.column(capital.x());
        double y = view.row(capital.y());
        String name = LABEL.fit(capital.name(), view.width() / 2.0);
        int width = (int) LABEL.width(name) + 20;
        int height = 30;
        int left = Numbers.clamp((int) x - width / 2, 8, view.width() - width - 8);
        double northernmost = view.row(realm.extent().originY() + realm.extent().height());
        int top = y > 70 ? (int) Math.max(12, northernmost - 56) : (int) y + 30;
        canvas.line(x, y, x, top < y ? top + height : top, 1, Palette.TEXT, 0.8);
        canvas.fill(left, top, width, height, Palette.SPACE, 0.8);
        canvas.frame(left, top, width, height, Palette.TEXT, 0.5);
        LABEL.draw(canvas, name, left + 10, top + 22);
        StarPainter.capital(canvas, x, y, 7.5);
    }

    /** Frames the inset's part of the galaxy, and joins that frame to the inset at the given place, if it magnifies. */
    void locate(Canvas page, Viewport galaxy, int insetLeft, int insetTop) {
        if (view.scale() <= galaxy.scale()) {
            return;
        }
        int left = Math.max(EDGE_PIXELS, (int) galaxy.column(view.x(0)));
        int top = Math.max(EDGE_PIXELS, (int) galaxy.row(view.y(0)));
        int right = Math.min(galaxy.width() - EDGE_PIXELS, (int) galaxy.column(view.x(view.width())));
        int bottom = Math.min(galaxy.height() - EDGE_PIXELS, (int) galaxy.row(view.y(view.height())));
        page.frame(left, top, right - left + 1, bottom - top + 1, Palette.TEXT, 0.5);
        page.line(right + 0.5, top + 0.5, insetLeft, insetTop + 0.5, 1, FRAME, 0.3);
        page.line(right + 0.5, bottom + 0.5, insetLeft, insetTop + view.height() - 0.5, 1, FRAME, 0.3);
    }
}
