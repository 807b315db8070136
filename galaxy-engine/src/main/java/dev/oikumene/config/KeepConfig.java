package dev.oikumene.config;

import org.jspecify.annotations.Nullable;

/** A release whose systems stay as they are. */
public record KeepConfig(
        @Setting(
                value = "",
                min = 1,
                max = 1000,
                doc = "The release to keep: a version of this project, group:artifact:version, or a zip or folder.")
        @Nullable
        String release,

        @Setting(
                value = "systems",
                doc = "What to keep of it: its systems whole, or the names of those still in the same place.")
        Only only,

        @Setting(
                value = "",
                min = 64,
                max = 64,
                doc = "The content hash that it must have. The build fills this in if you do not.")
        @Nullable
        String contentHash) {

    static final KeepConfig NOTHING = new KeepConfig(null, Only.SYSTEMS, null);

    /** Whether there is a release, and more than its names is kept. */
    public boolean keepsSystems() {
        return release != null && only == Only.SYSTEMS;
    }

    /** How much of a release is kept. */
    public enum Only {
        SYSTEMS,
        NAMES
    }
}
