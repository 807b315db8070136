package dev.oikumene.world.continent.model;

import dev.oikumene.kernel.Numbers;

/** A map's centre, in degrees north and east. The map is azimuthal equidistant about it, with north up. */
public record GlobePlace(double latitude, double longitude) {
    public static final int DECIMALS = 4;

    /** The place that lies so far east and south on the map about this one. */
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
