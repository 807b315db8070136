package dev.oikumene.maven.config;

import dev.oikumene.model.GalaxyException;
import java.time.DateTimeException;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.util.Optional;

/** Reads the time of a release. Depending on maven-archiver for it would add a third of a second to every build. */
final class Timestamps {
    private Timestamps() {}

    /**
     * Maven's rule: seconds since 1970, an ISO 8601 time, or one other character for none. Also what git-commit-id and
     * Git itself write, such as {@code 2024-05-01 12:00:00 +0200}, and buildnumber's milliseconds.
     */
    static Optional<Instant> parse(String property, String value) {
        String text = value.strip();
        if (text.matches("\\d{1,11}")) {
            return Optional.of(Instant.ofEpochSecond(Long.parseLong(text)));
        }
        if (text.matches("\\d{13}")) {
            return Optional.of(Instant.ofEpochSecond(Long.parseLong(text) / 1000));
        }
        if (text.length() < 2) {
            return Optional.empty();
        }
        String iso = text.replaceFirst("^(\\S{10}) ", "$1T").replaceFirst(" ?([+-]\\d\\d):?(\\d\\d)$", "$1:$2");
        try {
            return Optional.of(Instant.ofEpochSecond(OffsetDateTime.parse(iso).toEpochSecond()));
        } catch (DateTimeException e) {
            throw new GalaxyException(
                    property + ": \"" + text + "\" is neither an ISO 8601 time with an offset nor seconds since 1970."
                            + " If a plugin sets it, give that the format yyyy-MM-dd'T'HH:mm:ssXXX.",
                    e);
        }
    }
}
