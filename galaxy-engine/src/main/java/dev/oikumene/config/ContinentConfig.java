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
        Integer rasterSize) {

    /** Each is twice as wide as the one before. */
    public enum Preset {
        PROVINCE,
        REGION,
        REALM,
        CONTINENT
    }
}
