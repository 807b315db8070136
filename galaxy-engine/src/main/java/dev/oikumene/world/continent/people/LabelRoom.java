package dev.oikumene.world.continent.people;

import dev.oikumene.world.continent.model.Label;
import java.util.List;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.index.quadtree.Quadtree;

/** The room that labels have taken, at every zoom. */
final class LabelRoom {
    /** In pixels; it leaves the mark of a seat free. */
    private static final int NEAREST_OFFSET = 14;

    private static final int OFFSET_STEP = 16;

    private final List<Quadtree> zooms =
            Stream.generate(Quadtree::new).limit(Label.LAST_ZOOM + 1).toList();
    private final double extentKm;

    LabelRoom(double extentKm) {
        this.extentKm = extentKm;
    }

    /** Pixels below the position, in the order they are tried: above and below in turn, ever farther. */
    static int offset(int choice) {
        return (choice % 2 == 0 ? -1 : 1) * (NEAREST_OFFSET + OFFSET_STEP * (choice / 2));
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

    /** Takes room for a label that must show: as it is, or else from a later zoom, or else farther above or below. */
    Label takeNearest(Label wanted) {
        Label label = wanted;
        for (int attempt = 0; !take(label); attempt++) {
            int zoom = wanted.minZoom() + attempt / 2;

            label = new Label(
                    wanted.kind(),
                    wanted.subject(),
                    wanted.text(),
                    wanted.position(),
                    offset(attempt % 2 + 2 * Math.max(0, zoom - Label.LAST_ZOOM)),
                    Math.min(zoom, Label.LAST_ZOOM));
        }
        return label;
    }
}
