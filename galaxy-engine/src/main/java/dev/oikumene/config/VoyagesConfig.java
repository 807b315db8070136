package dev.oikumene.config;

/** What happens on the way. It is computed on demand, so no hash depends on it. */
public record VoyagesConfig(
        @Setting(value = "1", min = 0, max = 10, doc = "Scales how often anything happens on a voyage.")
        double eventRate,

        @Setting(value = "1", min = 0, max = 10, doc = "Scales how often something harmful does.")
        double dangerRate,

        @Setting(
                value = "0.8",
                min = 0,
                max = 2,
                doc = "Share that a storm's heart adds to the cost. A following wind saves a quarter of that.")
        double weatherSwing,

        @Setting(
                value = "0.1",
                min = 0,
                max = 0.5,
                doc = "Share that rival factions add to the cost, and that one in firm control saves.")
        double politicsSwing,

        @Setting(
                value = "50",
                min = 5,
                max = 100000,
                doc = "Distance from the centre within which danger is greatest, and the core's sites lie.")
        double coreRadius,

        @Setting(value = "36", min = 0, max = 48, doc = "Named sites in the core.")
        int coreSites,

        @Setting(value = "4", min = 0, max = 64, doc = "Gates to other galaxies.")
        int gates,

        @Setting(value = "64", min = 1, max = 10000, doc = "Longest jump in the frontier.")
        double jumpRange,

        @Setting(value = "3", min = 0.01, max = 1000, doc = "Cost of a jump for each unit of its length.")
        double jumpCost) {

    static final VoyagesConfig DEFAULTS = new VoyagesConfig(1, 1, 0.8, 0.1, 50, 36, 4, 64, 3);
}
