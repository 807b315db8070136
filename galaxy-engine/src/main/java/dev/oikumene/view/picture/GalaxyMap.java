package dev.oikumene.view.picture;

import dev.oikumene.kernel.Numbers;
import dev.oikumene.model.Bounds;
import dev.oikumene.model.Chart;
import dev.oikumene.model.Classification;

/** Pictures of a galaxy, with north up. The memory they take depends on their size, not on the galaxy's. */
public final class GalaxyMap {
    private static final int WIDTH = 1600;
    /** The galaxy fills a square of this side, and a panel stands beside it, so that nothing ever covers a star. */
    private static final int HEIGHT = 1060;

    private static final int PANEL_LEFT = 1060;
    private static final int PANEL_WIDTH = 500;
    private static final int INSET_TOP = 212;
    private static final int INSET_HEIGHT = 500;
    private static final int LEGEND_TOP = 746;
    private static final int LARGEST_TITLE = 36;
    private static final int SMALLEST_TITLE = 20;
    private static final int LARGEST_THUMBNAIL = 1200;

    private static final double MARGIN = 0.015;
    private static final double NARROWEST_VIEW_CELLS = 130;
    private static final int LIGHT_SAMPLES = 208;
    private static final double DUST_SAMPLE_PIXELS = 1.25;
    private static final Lettering CAPTION = new Lettering(15, Palette.QUIET_TEXT);
    private static final Lettering HEADING = new Lettering(15, Palette.of(Classification.OIKUMENE));

    private GalaxyMap() {}

    /** The full map as a PNG: the galaxy, the Oikumene close up, and a legend. */
    public static byte[] png(Chart chart, String title) {
        return map(chart, title).png();
    }

    /** The galaxy alone, without text, as a square PNG whose side is from 1 to 1,200 pixels. */
    public static byte[] thumbnail(Chart chart, int side) {
        return miniature(chart, side).png();
    }

    static Canvas map(Chart chart, String title) {
        Canvas canvas = new Canvas(WIDTH, HEIGHT, Palette.SPACE);
        Viewport view = overview(chart, HEIGHT);
        SampledField light = Starlight.of(chart.systems(), view, LIGHT_SAMPLES);
        OikumeneShape realm = OikumeneShape.of(chart);
        drawGalaxy(canvas, view, chart, realm, light);
        StarPainter.capital(
                canvas,
                view.column(realm.capital().x()),
                view.row(realm.capital().y()),
                5);
        ScaleBar.draw(canvas, view, 40, HEIGHT - 48, 200);

        Inset inset = new Inset(chart, realm, PANEL_WIDTH, INSET_HEIGHT);
        inset.locate(canvas, view, PANEL_LEFT, INSET_TOP);
        inset.draw(canvas, PANEL_LEFT, INSET_TOP, light);
        HEADING.draw(canvas, "The Oikumene", PANEL_LEFT, INSET_TOP - 16);
        String zoom = "\u00D7".concat(Numbers.text(inset.view().scale() / view.scale(), 1));
        CAPTION.drawRightAligned(canvas, zoom, PANEL_LEFT + PANEL_WIDTH - 2, INSET_TOP - 16);
        drawTitle(canvas, chart, title);
        new Legend(canvas, PANEL_LEFT, LEGEND_TOP, PANEL_WIDTH).draw(chart, realm.capital());
        return canvas;
    }

    static Canvas miniature(Chart chart, int side) {
        if (side < 1 || side > LARGEST_THUMBNAIL) {
            throw new IllegalArgumentException("a thumbnail's side is 1 to " + LARGEST_THUMBNAIL + ", not " + side);
        }
        Canvas canvas = new Canvas(side, side, Palette.SPACE);
        Viewport view = overview(chart, side);
        SampledField light = Starlight.of(chart.systems(), view, Numbers.clamp(side * 2 / 5, 16, LIGHT_SAMPLES));
        drawGalaxy(canvas, view, chart, OikumeneShape.of(chart), light);
        return canvas;
    }

    private static Viewport overview(Chart chart, int side) {
        Viewport view = Viewport.of(chart.costMap().bounds(), MARGIN, side, side);
        return view.withScale(Math.min(view.scale(), side / NARROWEST_VIEW_CELLS));
    }

    private static void drawGalaxy(Canvas canvas, Viewport view, Chart chart, OikumeneShape realm, SampledField light) {
        Sky.paint(canvas, view, light, DustVeil.of(chart.costMap(), view, DUST_SAMPLE_PIXELS), 1);
        StarPainter.beyondAsPoints(canvas, view, chart.systems(), light);
        double radius = realm.symbolRadius(view, view.width() < HEIGHT / 2 ? 0.8 : 1.5, 3.5);
        realm.drawRoutes(canvas, view, radius, 0.75);
        StarPainter.oikumene(canvas, view, realm.members(), radius);
    }

    private static void drawTitle(Canvas canvas, Chart chart, String title) {
        Lettering lettering = new Lettering(LARGEST_TITLE, Palette.TEXT);
        while (lettering.size() > SMALLEST_TITLE && lettering.width(title) > PANEL_WIDTH) {
            lettering = new Lettering(lettering.size() - 2, Palette.TEXT);
        }
        lettering.draw(canvas, lettering.fit(title, PANEL_WIDTH), PANEL_LEFT, 88);
        Bounds bounds = chart.costMap().bounds();
        String summary = String.join(
                " ",
                Numbers.grouped(chart.systems().size()),
                chart.systems().size() == 1 ? "system in" : "systems in",
                Numbers.grouped(bounds.width()),
                "\u00D7",
                Numbers.grouped(bounds.height()),
                "units");
        CAPTION.draw(canvas, summary, PANEL_LEFT, 128);
    }
}
