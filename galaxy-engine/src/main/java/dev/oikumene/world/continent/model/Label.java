package dev.oikumene.world.continent.model;

import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;

/**
 * A name on the map. At zoom z the map is 512 times 2 to the z pixels wide.
 *
 * @param subject the id of what it names, among those of its kind
 * @param offset how many pixels below its position the text is centred
 * @param minZoom it shows from this zoom on
 */
public record Label(Kind kind, int subject, String text, Coordinate position, int offset, int minZoom) {
    private static final int PIXELS_AT_ZOOM_ZERO = 512;
    public static final int LAST_ZOOM = 7;

    /** What is named, in order of precedence. */
    public enum Kind {
        REALM(20),
        PROVINCE(14),
        RIDGE(13),
        LAKE(12),
        RIVER(12),
        LOCATION(11),
        ROAD(10);

        private final int pixels;

        Kind(int pixels) {
            this.pixels = pixels;
        }

        /** The font's size. */
        public int pixels() {
            return pixels;
        }
    }

    /** The pixels that it may cover at a zoom. */
    public Envelope box(int zoom, double extentKm) {
        double scale = (PIXELS_AT_ZOOM_ZERO << zoom) / extentKm;
        Envelope box = new Envelope(new Coordinate(position.x * scale, position.y * scale + offset));
        box.expandBy(0.32 * kind.pixels() * text.length(), 0.6 * kind.pixels());
        return box;
    }

    public Label saying(String newText) {
        return new Label(kind, subject, newText, position, offset, minZoom);
    }
}
