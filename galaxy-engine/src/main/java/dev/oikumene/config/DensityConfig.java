package dev.oikumene.config;

/** How crowding makes systems hostile. */
public record DensityConfig(
        @Setting(value = "7", min = 0, max = 1000, doc = "Systems within this distance are neighbours.")
        double radius,

        @Setting(value = "4", min = 1, max = 100_000, doc = "Neighbours that cost one point of environment.")
        int neighborsPerPenalty,

        @Setting(value = "4", min = 0, max = 4, doc = "Most points of environment that crowding can cost.")
        int maxPenalty) {}
