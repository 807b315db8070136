package dev.oikumene.config;

/** A tile map with fair starting positions. */
public record StrategyMapConfig(
        @Setting(value = "4", min = 2, max = 16, doc = "Number of players, which also sets the map's size.")
        int players) {}
