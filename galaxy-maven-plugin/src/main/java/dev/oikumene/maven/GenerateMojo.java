package dev.oikumene.maven;

import dev.oikumene.Galaxy;
import dev.oikumene.OutputFolder;
import dev.oikumene.maven.config.Declaration;
import dev.oikumene.maven.config.Pom;
import dev.oikumene.maven.config.Recipe;
import dev.oikumene.maven.incremental.BuildInputs;
import dev.oikumene.maven.incremental.CanonChanges;
import dev.oikumene.maven.incremental.Leftovers;
import dev.oikumene.maven.incremental.LockGuard;
import dev.oikumene.maven.incremental.OutputConflicts;
import dev.oikumene.maven.incremental.RecentGalaxy;
import dev.oikumene.model.Release;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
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
        Recipe recipe = recipe(declared);
        Map<String, String> parameters = BuildInputs.parameters(recipe.config());
        Release release = declared.pom().release();
        Map<String, String> inputs = BuildInputs.of(parameters, release);
        Path path = declared.outputDirectory();
        try (OutputFolder folder = declared.pom().open(path)) {
            List<String> reasons = declared.reasonsToWrite(folder, inputs);
            if (reasons.isEmpty()) {
                LockGuard.enforce(declared, declared.classifier(), folder.hashes(), parameters, getLog());
                getLog().info("Galaxy is up to date: " + path);
            } else {
                // The systems whose canon changed have names only once they are generated.
                Map<Boolean, List<String>> ofSystem =
                        reasons.stream().collect(Collectors.partitioningBy(CanonChanges::isOfSystem));
                BuildLog.reasons(
                        getLog(),
                        "Generating galaxy \"" + recipe.config().seed() + "\"",
                        ofSystem.getOrDefault(false, List.of()));
                Galaxy galaxy = recipe.generate(BuildLog.stages(getLog(), 10));
                CanonChanges canon = new CanonChanges(galaxy, path);
                canon.reword(ofSystem.getOrDefault(true, List.of()))
                        .forEach(change -> getLog().info("Changed: " + change));
                RecentGalaxy.remember(galaxy);
                LockGuard.enforce(declared, declared.classifier(), galaxy.hashes(), parameters, canon, getLog());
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
