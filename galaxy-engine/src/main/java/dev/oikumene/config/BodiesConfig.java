package dev.oikumene.config;

/** The stars and planets in each system. */
public record BodiesConfig(
        @Setting(
                value = "true",
                doc = "Whether charted systems get stars, planets and stations. No other layer depends on it.")
        boolean enabled,

        @Setting(
                value = "0.08",
                min = 0.01,
                max = 1,
                doc = "Least mass of a star, in Suns. Below 0.08 there are brown dwarfs.")
        double minStarMass) {}
