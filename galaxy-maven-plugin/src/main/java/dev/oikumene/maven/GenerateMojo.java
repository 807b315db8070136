package dev.oikumene.maven;

import dev.oikumene.Galaxy;
import dev.oikumene.OutputFolder;
import dev.oikumene.config.GalaxyConfig;
import dev.oikumene.model.Release;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import javax.inject.Inject;
import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;
import org.codehaus.plexus.build.BuildContext;

/** Generates the galaxy into {@code target/galaxy}, unless it is up to date. */
@Mojo(name = "generate", defaultPhase = LifecyclePhase.GENERATE_RESOURCES, threadSafe = true)
public final class GenerateMojo extends GeneratingMojo {
    private final BuildContext ide;

    @Inject
    GenerateMojo(BuildContext ide) {
        this.ide = ide;
    }

    @Override
    void run(Pom pom) {
        Claims.folders(session, project, pom);
        Claims.classifiers(pom.unskipped("generate"));
        active(pom.running("generate")).forEach(this::generate);
    }

    private void generate(Declaration declared) {
        GalaxyConfig config = PomConfig.read(declared, getLog());
        Map<String, String> parameters = config.values();
        Release release = declared.pom().release();
        Map<String, String> inputs = BuildInputs.of(parameters, release);
        Path path = declared.outputDirectory();
        try (OutputFolder folder = declared.pom().open(path)) {
            List<String> reasons = declared.reasonsToWrite(folder, inputs);
            if (reasons.isEmpty()) {
                Lock.enforce(declared, declared.classifier(), folder.hashes(), parameters, getLog());
                getLog().info("Galaxy is up to date: " + path);
            } else {
                Report.reasons(getLog(), "Generating galaxy \"" + config.seed() + "\"", reasons);
                Galaxy galaxy = Galaxy.generate(config, Report.stages(getLog(), 10));
                RecentGalaxy.remember(galaxy);
                Lock.enforce(declared, declared.classifier(), galaxy.hashes(), parameters, getLog());
                folder.write(galaxy, release, inputs, Report.stages(getLog(), 10));
                Report.summary(getLog(), galaxy);
                getLog().info("Wrote " + path);
                ide.refresh(path.toFile());
            }
            getLog().info("Atlas: " + path.resolve("atlas.html"));
            declared.mirrorToClasspath(folder, declared.classifier());
        }
    }
}
