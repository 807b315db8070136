package dev.oikumene.view.page;

import dev.oikumene.format.html.ScriptBundle;
import java.util.List;

/** The modules that every zoomable map uses. */
public final class MapScripts {
    private MapScripts() {}

    public static ScriptBundle bundle() {
        return new ScriptBundle().add(MapScripts.class, List.of("dom", "camera", "gestures"));
    }
}
