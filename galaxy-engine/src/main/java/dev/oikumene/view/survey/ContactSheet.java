package dev.oikumene.view.survey;

import static dev.oikumene.kernel.Numbers.grouped;

import dev.oikumene.format.html.Html;
import dev.oikumene.galaxy.Sketch;
import dev.oikumene.kernel.Numbers;
import dev.oikumene.kernel.Resources;
import dev.oikumene.model.Chart;
import dev.oikumene.view.picture.GalaxyMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.stream.Collectors;

/** A page of thumbnails, one for each variant of a galaxy, with the figures that decide between them. */
public final class ContactSheet {
    private static final int THUMBNAIL_SIDE = 320;
    private static final String TILE = Resources.text(ContactSheet.class, "survey-tile.html");

    private ContactSheet() {}

    /** One variant on the page, and the same in a line of text. */
    public record Tile(String markup, String summary) {}

    public static Tile tile(String label, Sketch sketch) {
        Chart chart = sketch.chart();
        Map<String, String> figures = new LinkedHashMap<>();
        figures.put("systems", grouped(chart.systems().size()));
        figures.put("open space", Numbers.text(100 * sketch.openShare(), 1) + "%");
        figures.put("Oikumene span", Numbers.text(sketch.oikumeneSpan(), 0));
        figures.put("routes", grouped(sketch.routes()));
        figures.put("bridges", grouped(sketch.bridges()));
        figures.put("mild worlds", Numbers.text(100 * sketch.mildShare(), 1) + "%");
        StringBuilder rows = new StringBuilder();
        StringJoiner summary = new StringJoiner(", ");
        figures.forEach((name, value) -> {
            rows.append("<div><dt>")
                    .append(name)
                    .append("</dt><dd>")
                    .append(value)
                    .append("</dd></div>");
            summary.add(name + " " + value);
        });
        String picture = Html.pngUrl(GalaxyMap.thumbnail(chart, THUMBNAIL_SIDE));
        return new Tile(
                Html.fill(TILE, Map.of("label", Html.escape(label), "picture", picture, "figures", rows.toString())),
                summary.toString());
    }

    /** A variant that gives no galaxy. That is a finding too, so it keeps its place. */
    public static Tile refused(String label, String reason) {
        String template = Resources.text(ContactSheet.class, "survey-refused.html");
        return new Tile(
                Html.fill(template, Map.of("label", Html.escape(label), "reason", Html.escape(reason))), reason);
    }

    public static String page(String parameter, List<Tile> tiles) {
        return Html.fill(
                Resources.text(ContactSheet.class, "survey.html"),
                Map.of(
                        "parameter",
                        Html.escape(parameter),
                        "tiles",
                        tiles.stream().map(Tile::markup).collect(Collectors.joining())));
    }
}
