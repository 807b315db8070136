package dev.oikumene.view.world;

import dev.oikumene.format.html.Html;
import dev.oikumene.kernel.Numbers;
import dev.oikumene.kernel.Resources;
import dev.oikumene.world.terrain.GlobePlace;
import java.util.List;
import java.util.Map;

/** Marks as links, to be laid over an equirectangular picture of any shape. */
public final class MarkOverlay {
    /** Stands in a product's part of the page where the marks of the other products belong. */
    public static final String SLOT = "<!--marks-->";

    private MarkOverlay() {}

    public static String html(String worldId, List<MapMark> marks) {
        StringBuilder html = new StringBuilder();
        for (MapMark mark : marks) {
            double top = mark.outline().stream()
                    .mapToDouble(GlobePlace::latitude)
                    .max()
                    .orElse(mark.centre().latitude());
            html.append(Html.fill(
                    Resources.text(MarkOverlay.class, mark.outline().isEmpty() ? "pin.html" : "outline.html"),
                    Map.of(
                            "target", Html.escape(worldId + "/" + mark.product()),
                            "label", Html.escape(mark.label()),
                            "title", Html.escape(mark.title()),
                            "colour", Html.colour(mark.colour()),
                            "left", Numbers.text((mark.centre().longitude() + 180) / 3.6, 3),
                            "top", Numbers.text((90 - top) / 1.8, 3),
                            "path", path(mark.outline()))));
        }
        return html.toString();
    }

    /**
     * In degrees from the picture's top left corner. The line runs on past the picture's edge instead of jumping, and
     * is drawn again a turn to the east and west. So one that goes round a pole crosses the whole picture.
     */
    static String path(List<GlobePlace> outline) {
        StringBuilder path = new StringBuilder();
        for (int turn = -1; turn <= 1 && !outline.isEmpty(); turn++) {
            double east = outline.get(0).longitude() + 360 * turn;
            for (int at = 0; at <= outline.size(); at++) {
                GlobePlace spot = outline.get(at % outline.size());
                east += Math.IEEEremainder(spot.longitude() - east, 360);
                path.append(at == 0 ? 'M' : 'L')
                        .append(Numbers.text(east + 180, 2))
                        .append(' ')
                        .append(Numbers.text(90 - spot.latitude(), 2));
            }
        }
        return path.toString();
    }
}
