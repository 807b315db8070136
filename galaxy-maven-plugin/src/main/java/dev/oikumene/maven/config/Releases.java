package dev.oikumene.maven.config;

import dev.oikumene.model.GalaxyException;
import java.nio.file.Path;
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

    /** {@code parameter} names the coordinates' source, for messages. */
    public Path resolve(String parameter, String coordinates, String classifier) {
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
