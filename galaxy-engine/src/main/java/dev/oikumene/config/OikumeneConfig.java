package dev.oikumene.config;

/** Where the civilised systems lie. */
public record OikumeneConfig(
        @Setting(
                value = "130",
                min = 0,
                max = 1_000_000,
                doc = "Only systems farther than this from the centre can join.")
        double coreExclusionRadius,

        @Setting(
                value = "60",
                min = 0,
                max = 1000,
                doc = "The capital is the candidate with most others within this distance.")
        double clusterRadius,

        @Setting(value = "250", min = 1, max = 10_000, doc = "Exact number of Oikumene systems.")
        int targetCount) {}
