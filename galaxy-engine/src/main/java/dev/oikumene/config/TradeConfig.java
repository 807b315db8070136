package dev.oikumene.config;

/** Trade within the Oikumene. */
public record TradeConfig(
        @Setting(value = "20", min = 0, max = 100, doc = "Best trading partners kept for each Oikumene system.")
        int partners) {}
