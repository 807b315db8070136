package dev.oikumene.config;

/** Which Oikumene systems are joined by known routes. */
public record RoutesConfig(
        @Setting(value = "40", min = 0, max = 100_000, doc = "Every Oikumene pair within this distance gets a route.")
        double maxRange) {}
