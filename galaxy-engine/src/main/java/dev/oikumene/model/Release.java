package dev.oikumene.model;

import java.time.Instant;

/** The project version and the timestamp that are written into an artifact. Neither is part of its content hash. */
public record Release(String version, Instant timestamp) {
    /** Stands in for the clock, which would make every build different. */
    public static final Instant FIXED_TIMESTAMP = Instant.ofEpochSecond(946_684_800);

    private static final int LONGEST_VERSION = 256;

    public Release {
        if (version.length() > LONGEST_VERSION) {
            throw new GalaxyException("The version is longer than " + LONGEST_VERSION + " characters.");
        }
    }

    public static Release of(String version) {
        return new Release(version, FIXED_TIMESTAMP);
    }
}
