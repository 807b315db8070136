package dev.oikumene.world.terrain;

import dev.oikumene.kernel.Numbers;

/** A place on a planet, in degrees north and east. */
public record GlobePlace(double latitude, double longitude) {
    public static final int DECIMALS = 4;

    /** The centre of a cell of an equirectangular map. */
    public static GlobePlace ofCell(int column, int row, int width, int height) {
        return new GlobePlace(90 - 180 * (row + 0.5) / height, 360 * (column + 0.5) / width - 180);
    }

    /** The place that lies so far east and south on the azimuthal equidistant map about this one, north up. */
    public GlobePlace offset(double eastKm, double southKm, double radiusKm) {
        double km = Math.sqrt(eastKm * eastKm + southKm * southKm);
        if (km == 0) {
            return this;
        }
        double up = StrictMath.cos(km / radiusKm);
        double along = StrictMath.sin(km / radiusKm) / km;
        double sin = StrictMath.sin(latitude * Math.PI / 180);
        double cos = StrictMath.cos(latitude * Math.PI / 180);
        double x = up * cos + along * southKm * sin;
        double y = along * eastKm;
        double z = up * sin - along * southKm * cos;
        double east = longitude + StrictMath.atan2(y, x) * 180 / Math.PI;
        return new GlobePlace(
                StrictMath.atan2(z, Math.sqrt(x * x + y * y)) * 180 / Math.PI,
                east - 360 * Math.floor((east + 180) / 360));
    }

    public GlobePlace rounded(int decimals) {
        return new GlobePlace(Numbers.round(latitude, decimals), Numbers.round(longitude, decimals));
    }

    public String describe() {
        return "latitude " + Numbers.text(latitude, DECIMALS) + ", longitude " + Numbers.text(longitude, DECIMALS);
    }
}
