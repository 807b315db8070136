package dev.oikumene.view.continent;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.oikumene.format.html.Html;
import dev.oikumene.kernel.Resources;
import dev.oikumene.view.page.MapScripts;
import java.util.List;
import java.util.Map;

/** {@code map.html}: the picture tiles, with lines and names drawn over them. A page on disk may load only pictures. */
public final class MapPage {
    private MapPage() {}

    public static byte[] bytes(String dataJson) {
        String data = "<script id=\"data\" type=\"application/json\">" + Html.scriptJson(dataJson) + "</script>";
        String script = MapScripts.bundle()
                .add(MapPage.class, List.of("chart", "tiles", "overlay", "viewer"))
                .script();
        return Html.fill(
                        Resources.text(MapPage.class, "map.html"),
                        Map.of("data", data, "script", "<script type=\"module\">" + script + "</script>"))
                .getBytes(UTF_8);
    }
}
