package dev.oikumene.world.continent.people;

import dev.oikumene.world.continent.model.Label;
import java.util.List;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.index.quadtree.Quadtree;

/** The room that labels have taken, at every zoom. */
final class LabelRoom {
    private final List<Quadtree> zooms =
            Stream.generate(Quadtree::new).limit(Label.LAST_ZOOM + 1).toList();
    private final double extentKm;

    LabelRoom(double extentKm) {
        this.extentKm = extentKm;
    }

    /** Takes a label's room at every zoom that shows it, if all of that is free. */
    boolean take(Label label) {
        for (int zoom = label.minZoom(); zoom <= Label.LAST_ZOOM; zoom++) {
            Envelope box = label.box(zoom, extentKm);
            for (Object other : zooms.get(zoom).query(box)) {
                if (box.intersects((Envelope) other)) {
                    return false;
                }
            }
        }
        for (int zoom = label.minZoom(); zoom <= Label.LAST_ZOOM; zoom++) {
            zooms.get(zoom).insert(label.box(zoom, extentKm), label.box(zoom, extentKm));
        }
        return true;
    }
}
