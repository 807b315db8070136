package dev.oikumene.artifact.worlds;

import dev.oikumene.artifact.product.Product;
import dev.oikumene.config.WorldConfig;
import dev.oikumene.format.html.Html;
import dev.oikumene.kernel.Resources;
import dev.oikumene.view.world.MapMark;
import dev.oikumene.view.world.MarkOverlay;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Joins the products' parts of a world's page: each map shows the marks of the closer ones, and links to the others. */
final class ZoomLevels {
    /** From far to near. */
    private enum Level {
        GLOBE("globe", "Globe"),
        STRATEGY("strategy", "Strategy map"),
        CONTINENT("continent", "Continent");

        private final String product;
        private final String title;

        Level(String product, String title) {
            this.product = product;
            this.title = title;
        }

        boolean liesOnGlobe(WorldConfig world) {
            return switch (this) {
                case GLOBE -> true;
                case STRATEGY -> world.rules().strategyMapOnGlobe();
                case CONTINENT -> world.rules().continentOnGlobe();
            };
        }
    }

    private final WorldConfig world;
    private final Map<String, Product.Made> parts;
    private final List<Level> levels;

    /** {@code parts} are by product, in the order of the page. */
    ZoomLevels(WorldConfig world, Map<String, Product.Made> parts) {
        this.world = world;
        this.parts = parts;
        levels = Stream.of(Level.values())
                .filter(level -> parts.containsKey(level.product))
                .toList();
    }

    String html() {
        StringBuilder html = new StringBuilder();
        parts.forEach((product, made) -> html.append(levels.stream()
                .filter(level -> level.product.equals(product))
                .findFirst()
                .map(level -> html(level, made.html()))
                .orElse(made.html())));
        return html.toString();
    }

    private String html(Level level, String part) {
        List<MapMark> marks = parts.values().stream()
                .flatMap(made -> made.marks().stream())
                .filter(mark -> level.liesOnGlobe(world) && !mark.product().equals(level.product))
                .toList();
        return Html.fill(
                Resources.text(ZoomLevels.class, "level.html"),
                Map.of(
                        "id", anchor(level),
                        "links", levels.size() < 2 ? "" : links(level),
                        "part", part.replace(MarkOverlay.SLOT, MarkOverlay.html(world.id(), marks))));
    }

    private String links(Level from) {
        if (!from.liesOnGlobe(world)) {
            return "Made apart: it does not line up with this world's other maps.";
        }
        List<Level> joined =
                levels.stream().filter(level -> level.liesOnGlobe(world)).toList();
        return joined.size() < 2
                ? ""
                : joined.stream()
                        .map(level -> level == from
                                ? "<b>" + level.title + "</b>"
                                : "<a href=\"#" + anchor(level) + "\">" + level.title + "</a>")
                        .collect(Collectors.joining(" &rsaquo; "));
    }

    private String anchor(Level level) {
        return Html.escape(world.id() + "/" + level.product);
    }
}
