package dev.oikumene.maven.config;

import dev.oikumene.Galaxy;
import dev.oikumene.config.GalaxyConfig;
import dev.oikumene.model.GalaxyException;
import dev.oikumene.model.Progress;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * All that a galaxy is generated from.
 *
 * @param config holds the content hash of the kept release, so it tells one recipe from another
 * @param kept the zip or folder of the release that is kept, if one is
 */
public record Recipe(GalaxyConfig config, @Nullable Path kept) {
    /** Finds the release that a declaration's {@code config} keeps, and reads only its manifest. */
    public static Recipe of(Declaration declared, GalaxyConfig config, Releases releases) {
        String named = config.keep().release();
        if (named == null) {
            return new Recipe(config, null);
        }
        Path kept = releases.kept(named.strip(), declared);
        String found = read(config, kept, Galaxy::hashesOf).contentHash();
        String pinned = config.keep().contentHash();
        if (pinned != null && !pinned.equalsIgnoreCase(found)) {
            throw new GalaxyException("keep.release " + named + " has the content hash " + found
                    + ", but keep.contentHash pins " + pinned + ".");
        }
        return new Recipe(config.with("keep.contentHash", found), kept);
    }

    public Galaxy generate(Progress progress) {
        return keptGalaxy(progress)
                .map(release -> Galaxy.generate(config, release, progress))
                .orElseGet(() -> Galaxy.generate(config, progress));
    }

    /** Reads and verifies the release that is kept, if one is. */
    public Optional<Galaxy> keptGalaxy(Progress progress) {
        return Optional.ofNullable(kept)
                .map(path -> progress.stage(
                        "keep",
                        () -> read(config, path, Galaxy::read),
                        galaxy -> "verified " + config.keep().release()));
    }

    private static <T> T read(GalaxyConfig config, Path kept, Function<Path, T> reader) {
        try {
            return reader.apply(kept);
        } catch (GalaxyException e) {
            throw new GalaxyException("Cannot use keep.release " + config.keep().release() + ": " + e.getMessage(), e);
        }
    }
}
