package dev.oikumene.config;

import org.jspecify.annotations.Nullable;

/** The shape of the spiral. */
public record StarsConfig(
        @Setting(value = "4", min = 1, max = 64, doc = "Number of spiral arms.")
        int arms,

        @Setting(value = "5", min = 0.1, max = 50, doc = "How far each arm winds, in radians.")
        double deg,

        @Setting(value = "8", min = 0.01, max = 1000, doc = "Sparseness: lower gives larger clouds with more stars.")
        double spcFactor,

        @Setting(value = "0", min = -360, max = 360, doc = "Rotation of the whole galaxy, in radians.")
        double turn,

        @Setting(value = "1", min = 0.01, max = 100, doc = "Scales the arms' length and the stars along them.")
        double dynSizeFactor,

        @Setting(value = "1", min = 0.01, max = 100, doc = "Scales the final coordinates, without adding stars.")
        double multiplier,

        @Setting(
                value = "",
                min = 1,
                max = 1_000_000_000,
                doc = "Stop after placing this many stars, arm by arm; stars that share a cell count too.")
        @Nullable
        Integer limit,

        @Setting(
                value = "4000",
                min = 1,
                max = 1_000_000,
                doc = "Size of the spiral; it reaches about a tenth of this from its centre.")
        Pair size,

        @Setting(value = "0", min = -1_000_000, max = 1_000_000, doc = "The centre, before the multiplier is applied.")
        Pair center) {}
