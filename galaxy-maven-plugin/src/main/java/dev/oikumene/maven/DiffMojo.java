package dev.oikumene.maven;

import dev.oikumene.Galaxy;
import dev.oikumene.OutputFolder;
import dev.oikumene.maven.config.Declaration;
import dev.oikumene.maven.config.Pom;
import dev.oikumene.model.GalaxyException;
import java.nio.file.Path;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;

/** Compares the pom's galaxy with a released one, and writes a report and the upgrade SQL to {@code target/galaxy-diff}. */
@Mojo(name = "diff", threadSafe = true)
public final class DiffMojo extends OneGalaxyMojo {
    /** The release to compare with: a version of this project, {@code group:artifact:version}, or a zip or folder. */
    @Parameter(property = "galaxy.baseline")
    String baseline;

    @Override
    void run(Declaration request, Declaration subject) {
        String named = request.text("baseline")
                .map(String::strip)
                .filter(text -> !text.isEmpty())
                .orElseThrow(() -> new GalaxyException(
                        "baseline is missing; give -Dgalaxy.baseline=<version, group:artifact:version or path>"));
        Path stored = releases().locate("baseline", named, subject);
        // A wrong baseline is refused at once, but a right one is read last: with a kept release, three galaxies are
        // too many.
        Galaxy.hashesOf(stored);
        Galaxy current = galaxy(subject);
        Galaxy released = Galaxy.read(stored);
        Pom pom = subject.pom();
        Path path = pom.built(subject.classifier() + "-diff");
        try (OutputFolder folder = pom.open(path)) {
            folder.writeDiff(released, current, current.release().orElseGet(pom::release))
                    .forEach(getLog()::info);
        }
        getLog().info("Wrote " + path.resolve("report.md"));
    }
}
