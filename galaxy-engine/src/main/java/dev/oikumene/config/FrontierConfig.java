package dev.oikumene.config;

/** The space beyond the chart. It is computed on demand, so no hash depends on it. */
public record FrontierConfig(
        @Setting(
                value = "15000",
                min = 100,
                max = 1_000_000,
                doc = "Distance over which the disc thins to about a third.")
        double scaleLength,

        @Setting(value = "300", min = 10, max = 1_000_000, doc = "Height over which the disc thins to about a third.")
        double scaleHeight,

        @Setting(value = "16", min = 0.01, max = 32, doc = "Systems in a typical sector of an arm near the centre.")
        double systemsPerSector,

        @Setting(value = "0.002", min = 0, max = 1, doc = "Stray systems in a sector far from any disc, on average.")
        double straysPerSector,

        @Setting(
                value = "64",
                min = 1,
                max = 1_000_000_000,
                doc = "The disc has one Earth-like in each cube of this many sectors, rounded to a whole side.")
        int sectorsPerEarthlike) {}
