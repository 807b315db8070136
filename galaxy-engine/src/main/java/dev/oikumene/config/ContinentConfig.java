package dev.oikumene.config;

import org.jspecify.annotations.Nullable;

/** An eroded land with its rivers, provinces and roads. */
public record ContinentConfig(
        @Setting(
                value = "province",
                doc = "The scale: it sets the extent, the raster and how many territories there are.")
        Preset preset,

        @Setting(value = "", min = 50, max = 5000, doc = "Side of the square map in km, instead of the preset's.")
        @Nullable
        Integer extent,

        @Setting(
                value = "",
                min = 64,
                max = 2048,
                doc = "Cells along that side, a power of two, instead of the preset's.")
        @Nullable
        Integer rasterSize,

        @Setting(
                value = "",
                min = -90,
                max = 90,
                doc =
                        "Degrees north of the map's centre on the globe, instead of a place that is chosen for its coast.")
        @Nullable
        Double latitude,

        @Setting(value = "", min = -180, max = 180, doc = "Degrees east of that centre.") @Nullable
        Double longitude) {

    /** With no chosen place. */
    public ContinentConfig(Preset preset, @Nullable Integer extent, @Nullable Integer rasterSize) {
        this(preset, extent, rasterSize, null, null);
    }

    /** Each is twice as wide as the one before. */
    public enum Preset {
        PROVINCE,
        REGION,
        REALM,
        CONTINENT
    }
}
