package dev.oikumene.config;

/** The space beyond the chart. It is computed on demand, so no hash depends on it. */
public record FrontierConfig(
        @Setting(
                value = "15000",
                min = 100,
                max = 1_000_000,
                doc = "Distance over which the disc thins to about a third.")
        double scaleLength) {}
