package dev.oikumene.maven.config;

import dev.oikumene.model.GalaxyException;
import dev.oikumene.model.Hashes;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.project.MavenProject;
import org.eclipse.aether.RepositorySystem;
import org.eclipse.aether.artifact.DefaultArtifact;
import org.eclipse.aether.resolution.ArtifactRequest;
import org.eclipse.aether.resolution.ArtifactResolutionException;

/** Finds released zips the way Maven finds any artifact: in the reactor, the local repository, then the remote ones. */
public record Releases(RepositorySystem repositories, MavenSession session, MavenProject project) {
    private static final Pattern COORDINATES = Pattern.compile("([\\w.-]+):([\\w.-]+):([^\\s:/\\\\\\[\\](),]+)");

    /** A snapshot with its timestamp, such as 1.0-20240501.120000-3, stays where it is. */
    private static final Pattern MOVING = Pattern.compile(".*(SNAPSHOT|:LATEST|:RELEASE)");

    /**
     * Finds a release of the subject's galaxy that is named by a version, by {@code group:artifact:version}, or by the
     * path of a zip or folder. {@code parameter} is the name's source, for messages.
     */
    public Path locate(String parameter, String named, Declaration subject) {
        return local(named, () -> typed(named, subject.pom(), subject.pom().resolvePath(parameter, named)))
                .orElseGet(() -> released(parameter, coordinates(named, subject), subject));
    }

    /** The same for {@code keep.release}, which may not be what this build makes: each run would then build on the last. */
    Path kept(String named, Declaration subject) {
        Pom pom = subject.pom();
        Path path = local(named, () -> typed(named, pom, PomConfig.keptPath(subject, named)))
                .orElse(null);
        if (path == null) {
            String coordinates = coordinates(named, subject);
            if (coordinates.equals(pom.reactor().coordinates())) {
                throw new GalaxyException("keep.release " + named + " is the version that this build makes."
                        + " Give the project a new version, or name an earlier release.");
            }
            return released("keep.release", coordinates, subject);
        }
        if (isSame(path, subject.outputDirectory()) || isSame(path, pom.zip(subject.classifier()))) {
            throw new GalaxyException("keep.release " + named + " is this build's own output, which it would replace."
                    + " Name a released version, or a copy that lies elsewhere.");
        }
        return path;
    }

    private static boolean isSame(Path one, Path other) {
        try {
            return Files.isSameFile(one, other);
        } catch (IOException oneIsMissing) {
            return false;
        }
    }

    /** The zip or folder that a name means, unless it means an artifact. */
    private static Optional<Path> local(String named, Supplier<Path> asPath) {
        if (named.contains("/")
                || named.contains("\\")
                || named.toLowerCase(Locale.ROOT).endsWith(".zip")) {
            return Optional.of(asPath.get());
        }
        return named.contains(":")
                ? Optional.empty()
                : Optional.of(asPath.get())
                        .filter(path -> Files.isRegularFile(path) || Files.exists(path.resolve("manifest.json")));
    }

    /** A bare version is of this project or, if it unpacks a galaxy, of that one. */
    private String coordinates(String named, Declaration subject) {
        if (named.contains(":")) {
            return named;
        }
        return subject.text("artifact")
                        .filter(pinned -> subject.unpacks())
                        .map(pinned -> pinned.strip().replaceFirst(":[^:]*$", ""))
                        .orElse(project.getGroupId() + ":" + project.getArtifactId())
                + ":" + named;
    }

    private Path released(String parameter, String coordinates, Declaration subject) {
        warnIfMoving(parameter, coordinates, subject.pom(), "Name a released version.");
        return resolve(parameter, coordinates, subject.classifier());
    }

    /** The path or, if its name was typed and nothing is there, that name relative to where Maven was started. */
    private Path typed(String named, Pom pom, Path path) {
        String started = session.getExecutionRootDirectory();
        if (started == null || Files.exists(path) || !pom.isFromCommandLine(named)) {
            return path;
        }
        Path typed = Path.of(started).resolve(named).normalize();
        return Files.exists(typed) ? typed : path;
    }

    /** Finds the release that a declaration's {@code artifact} pins. */
    public Path pinned(Declaration declared) {
        String coordinates = declared.artifact();
        if (declared.text("contentHash").isEmpty() && !declared.pom().reactor().builds(coordinates)) {
            warnIfMoving("artifact", coordinates, declared.pom(), "Pin a released version, or add its <contentHash>.");
        }
        return resolve("artifact", coordinates, declared.classifier());
    }

    /** Refuses any content but that of the declaration's {@code contentHash}, if it has one. */
    public static Consumer<Hashes> approval(Declaration declared) {
        Optional<String> pinned =
                declared.text("contentHash").map(hash -> hash.strip().toLowerCase(Locale.ROOT));
        if (pinned.isPresent() && !pinned.get().matches("[0-9a-f]{64}")) {
            throw new GalaxyException(
                    "contentHash: \"" + pinned.get() + "\" is not the 64 hex digits of a manifest's contentHash");
        }
        return hashes -> {
            if (pinned.isPresent() && !pinned.get().equals(hashes.contentHash())) {
                throw new GalaxyException(declared.artifact() + " has the content hash " + hashes.contentHash()
                        + ", but contentHash pins " + pinned.get() + ".");
            }
        };
    }

    private static void warnIfMoving(String parameter, String coordinates, Pom pom, String cure) {
        if (MOVING.matcher(coordinates.strip()).matches()) {
            pom.warnOnce(parameter + " " + coordinates.strip()
                    + " can move: the next build may find other content under that version. " + cure);
        }
    }

    private Path resolve(String parameter, String coordinates, String classifier) {
        Matcher parts = COORDINATES.matcher(coordinates.strip());
        if (!parts.matches()) {
            throw new GalaxyException(
                    parameter + ": \"" + coordinates + "\" is not group:artifact:version, with one exact version");
        }
        ArtifactRequest request = new ArtifactRequest(
                new DefaultArtifact(parts.group(1), parts.group(2), classifier, "zip", parts.group(3)),
                project.getRemoteProjectRepositories(),
                null);
        try {
            return repositories
                    .resolveArtifact(session.getRepositorySession(), request)
                    .getArtifact()
                    .getFile()
                    .toPath();
        } catch (ArtifactResolutionException e) {
            throw new GalaxyException("Cannot resolve " + parameter + " " + coordinates + ": " + e.getMessage(), e);
        }
    }
}
