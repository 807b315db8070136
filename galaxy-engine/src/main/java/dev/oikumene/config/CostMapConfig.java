package dev.oikumene.config;

import org.jspecify.annotations.Nullable;

/** Where dust lies and what travel costs. */
public record CostMapConfig(
        @Setting(value = "10", min = 0, max = 10_000, doc = "Cells of map around the outermost systems.")
        int padding,

        @Setting(value = "0.45", min = 0, max = 1, doc = "Chance that an automaton cell starts as dust.")
        double fillProbability,

        @Setting(value = "5", min = 0, max = 50, doc = "Smoothing passes of the automaton.")
        int iterations,

        @Setting(value = "1", min = 1, max = 100, doc = "Width of an automaton cell; larger gives broad dust lanes.")
        int cellSize,

        @Setting(
                value = "",
                min = 0,
                max = 21,
                doc =
                        "Turns on the extended rule: dust also forms where the 5x5 block without corners holds at most this many dust cells.")
        @Nullable
        Integer sparseThreshold,

        @Setting(value = "0.02", min = 0.0001, max = 1, doc = "Frequency, per cell, of the noise in open space.")
        double baseFrequency,

        @Setting(value = "3", min = 1, max = 8, doc = "Octaves of the noise in open space.")
        int baseOctaves,

        @Setting(value = "0.04", min = 0.0001, max = 1, doc = "Frequency, per cell, of the noise in dust.")
        double wallFrequency,

        @Setting(value = "2", min = 1, max = 8, doc = "Octaves of the noise in dust.")
        int wallOctaves,

        @Setting(value = "1", min = 0.01, max = 1000, doc = "Least cost of an open cell.")
        double baseOpenCost,

        @Setting(value = "2", min = 0, max = 1000, doc = "Most that noise adds to an open cell.")
        double openNoiseWeight,

        @Setting(value = "10", min = 0.01, max = 1000, doc = "Least cost of a dust cell.")
        double baseWallCost,

        @Setting(value = "20", min = 0, max = 1000, doc = "Most that noise adds to a dust cell.")
        double wallNoiseWeight) {}
