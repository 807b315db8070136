package dev.oikumene.view.atlas;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.oikumene.config.canon.CanonEntry;
import dev.oikumene.format.html.Html;
import dev.oikumene.format.html.ScriptBundle;
import dev.oikumene.galaxy.release.VersionedChart;
import dev.oikumene.kernel.Resources;
import dev.oikumene.model.Point;
import dev.oikumene.view.page.MapScripts;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.Map;

/** Assembles {@code atlas.html}. */
public final class Atlas {
    public static final String FILE = "atlas.html";

    /** Each after those that it imports. */
    private static final List<String> MODULES = List.of(
            "data",
            "canon",
            "colours",
            "sky",
            "travel",
            "sites",
            "stars",
            "lanes",
            "labels",
            "painter",
            "address",
            "search",
            "orbits",
            "entry",
            "copy",
            "profile",
            "statistics",
            "controls",
            "main");

    private Atlas() {}

    /** {@code runtime} is the text of the JavaScript runtime, with which the page recomputes paths. */
    public static void write(
            OutputStream out, VersionedChart galaxy, Map<Point, CanonEntry> authored, byte[] costMapPng, String runtime)
            throws IOException {
        ScriptBundle bundle = MapScripts.bundle()
                .add("runtime", runtime)
                .add(Atlas.class, List.of("memory"))
                .addRepeatable("openGalaxy", Atlas.class, MODULES);
        Map<String, String> markup = Map.of(
                "seed", Html.escape(galaxy.config().seed()),
                "style", "<style>" + Resources.text(Atlas.class, "atlas.css") + "</style>",
                "script", "<script type=\"module\">" + bundle.script() + "</script>");
        // The data may be a large part of the heap, so it never becomes a part of one string.
        String[] halves = Resources.text(Atlas.class, "atlas.html").split("\\{\\{data}}", 2);
        out.write(Html.fill(halves[0], markup).getBytes(UTF_8));
        AtlasData.write(out, galaxy, authored, costMapPng);
        out.write(Html.fill(halves[1], markup).getBytes(UTF_8));
    }
}
