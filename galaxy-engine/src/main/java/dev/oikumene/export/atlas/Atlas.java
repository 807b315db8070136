package dev.oikumene.export.atlas;

import dev.oikumene.config.GalaxyConfig;
import dev.oikumene.export.html.Bundle;
import dev.oikumene.export.html.Html;
import dev.oikumene.kernel.Resources;
import dev.oikumene.model.Chart;
import java.util.List;
import java.util.Map;

/** Assembles {@code atlas.html}. */
public final class Atlas {
    public static final String FILE = "atlas.html";

    /** Each after those that it imports. */
    private static final List<String> MODULES = List.of(
            "data",
            "colours",
            "sky",
            "stars",
            "lanes",
            "labels",
            "painter",
            "address",
            "search",
            "orbits",
            "profile",
            "statistics",
            "controls",
            "main");

    private Atlas() {}

    /** {@code runtime} is the text of the JavaScript runtime, with which the page recomputes paths. */
    public static String page(GalaxyConfig config, Chart chart, String version, byte[] costMapPng, String runtime) {
        Bundle bundle = Bundle.forMap().add("galaxy", runtime).add(Atlas.class, MODULES);
        return Html.fill(
                Resources.text(Atlas.class, "atlas.html"),
                Map.of(
                        "seed",
                        Html.escape(config.seed()),
                        "style",
                        "<style>" + Resources.text(Atlas.class, "atlas.css") + "</style>",
                        "data",
                        AtlasData.elements(config, chart, version, costMapPng),
                        "script",
                        "<script type=\"module\">" + bundle.script() + "</script>"));
    }
}
