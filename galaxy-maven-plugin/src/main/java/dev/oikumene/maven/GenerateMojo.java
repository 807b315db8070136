package dev.oikumene.maven;

import dev.oikumene.Galaxy;
import dev.oikumene.OutputFolder;
import dev.oikumene.config.GalaxyConfig;
import dev.oikumene.maven.config.Declaration;
import dev.oikumene.maven.config.Pom;
import dev.oikumene.maven.config.PomConfig;
import dev.oikumene.maven.incremental.BuildInputs;
import dev.oikumene.maven.incremental.Leftovers;
import dev.oikumene.maven.incremental.LockGuard;
import dev.oikumene.maven.incremental.OutputConflicts;
import dev.oikumene.maven.incremental.RecentGalaxy;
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
        OutputConflicts.folders(session, project, pom);
        OutputConflicts.classifiers(pom.unskipped("generate"));
        List<Declaration> declarations = active(pom.running("generate"), Declaration::generates);
        declarations.forEach(this::generate);
        new Leftovers(session, project, pom).sweep(declarations, getLog()).forEach(path -> ide.refresh(path.toFile()));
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
                LockGuard.enforce(declared, declared.classifier(), folder.hashes(), parameters, getLog());
                getLog().info("Galaxy is up to date: " + path);
            } else {
                BuildLog.reasons(getLog(), "Generating galaxy \"" + config.seed() + "\"", reasons);
                Galaxy galaxy = Galaxy.generate(config, BuildLog.stages(getLog(), 10));
                RecentGalaxy.remember(galaxy);
                LockGuard.enforce(declared, declared.classifier(), galaxy.hashes(), parameters, getLog());
                folder.write(galaxy, release, inputs, BuildLog.stages(getLog(), 10));
                BuildLog.summary(getLog(), galaxy);
                getLog().info("Wrote " + path);
                ide.refresh(path.toFile());
            }
            getLog().info("Atlas: " + path.resolve("atlas.html"));
            declared.mirrorToClasspath(folder, declared.classifier()).ifPresent(ide::refresh);
        }
    }
}
