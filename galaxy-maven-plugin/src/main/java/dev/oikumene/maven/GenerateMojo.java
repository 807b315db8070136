package dev.oikumene.maven;

import dev.oikumene.Galaxy;
import dev.oikumene.OutputFolder;
import dev.oikumene.config.GalaxyConfig;
import dev.oikumene.model.Release;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import javax.inject.Inject;
import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;
import org.codehaus.plexus.build.BuildContext;

/** Generates the galaxy into {@code target/galaxy}, unless it is up to date. */
@Mojo(name = "generate", defaultPhase = LifecyclePhase.GENERATE_RESOURCES, threadSafe = true)
public final class GenerateMojo extends ConfiguredMojo {
    /** Generates even if nothing has changed. */
    @Parameter(property = "galaxy.force")
    String force;

    private final BuildContext ide;

    @Inject
    GenerateMojo(BuildContext ide) {
        this.ide = ide;
    }

    @Override
    void run(Pom pom) {
        List<Declaration> all = pom.declared("generate").stream()
                .filter(declared -> !declared.flag("skip"))
                .toList();
        Claims.folders(session, project, all);
        Claims.classifiers(all);
        active(pom.running("generate")).forEach(this::generate);
    }

    private void generate(Declaration declared) {
        GalaxyConfig config = PomConfig.read(declared, getLog());
        Release release = declared.pom().release();
        Map<String, String> inputs = BuildInputs.of(config.values(), release);
        Path path = declared.outputDirectory();
        try (OutputFolder folder = declared.pom().open(path)) {
            List<String> reasons = new ArrayList<>(folder.whyStale(inputs));
            if (declared.flag("force")) {
                reasons.add("galaxy.force is set");
            }
            if (reasons.isEmpty()) {
                getLog().info("Galaxy is up to date: " + path);
                return;
            }
            getLog().info("Generating galaxy \"" + config.seed() + "\" because:");
            reasons.forEach(reason -> getLog().info("  " + reason));
            Galaxy galaxy = Galaxy.generate(config, Report.stages(getLog()));
            folder.write(galaxy, release, inputs, Report.stages(getLog()));
            Report.summary(getLog(), galaxy);
            getLog().info("Wrote " + path);
            ide.refresh(path.toFile());
        }
    }
}
