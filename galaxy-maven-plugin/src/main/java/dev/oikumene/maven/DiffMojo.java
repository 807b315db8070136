package dev.oikumene.maven;

import dev.oikumene.Galaxy;
import dev.oikumene.OutputFolder;
import dev.oikumene.maven.config.Declaration;
import dev.oikumene.maven.config.Pom;
import dev.oikumene.maven.config.Releases;
import dev.oikumene.model.GalaxyException;
import java.nio.file.Path;
import javax.inject.Inject;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;
import org.eclipse.aether.RepositorySystem;

/** Compares the pom's galaxy with a released one, and writes a report and the upgrade SQL to {@code target/galaxy-diff}. */
@Mojo(name = "diff", threadSafe = true)
public final class DiffMojo extends OneGalaxyMojo {
    /** The release to compare with: a version of this project, {@code group:artifact:version}, or a zip or folder. */
    @Parameter(property = "galaxy.baseline")
    String baseline;

    private final RepositorySystem repositories;

    @Inject
    DiffMojo(RepositorySystem repositories) {
        this.repositories = repositories;
    }

    @Override
    void run(Declaration request, Declaration subject) {
        String named = request.text("baseline")
                .map(String::strip)
                .filter(text -> !text.isEmpty())
                .orElseThrow(() -> new GalaxyException(
                        "baseline is missing; give -Dgalaxy.baseline=<version, group:artifact:version or path>"));
        Galaxy released = Galaxy.read(new Releases(repositories, session, project).locate("baseline", named, subject));
        Galaxy current = galaxy(subject);
        Pom pom = subject.pom();
        Path path = pom.built(subject.classifier() + "-diff");
        try (OutputFolder folder = pom.open(path)) {
            folder.writeDiff(released, current, current.release().orElseGet(pom::release))
                    .forEach(getLog()::info);
        }
        getLog().info("Wrote " + path.resolve("report.md"));
    }
}
