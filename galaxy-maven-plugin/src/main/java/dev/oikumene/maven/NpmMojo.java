package dev.oikumene.maven;

import dev.oikumene.OutputFolder;
import dev.oikumene.maven.config.Declaration;
import dev.oikumene.maven.config.NpmNames;
import dev.oikumene.maven.config.Pom;
import dev.oikumene.maven.config.PomConfig;
import dev.oikumene.maven.incremental.BuildInputs;
import dev.oikumene.maven.incremental.Leftovers;
import dev.oikumene.maven.incremental.LockGuard;
import dev.oikumene.maven.incremental.OutputConflicts;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import javax.inject.Inject;
import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;
import org.apache.maven.project.MavenProjectHelper;

/** Attaches {@code <finalName>-npm.tgz}: the galaxy, generated or unpacked, and its worlds as a typed npm package. */
@Mojo(name = "npm", defaultPhase = LifecyclePhase.PACKAGE, threadSafe = true)
public final class NpmMojo extends FolderMojo {
    /** The package's name, such as {@code @studio/galaxy}; by default made of the artifact's id. */
    @Parameter(property = "galaxy.npmName")
    String npmName;

    private final MavenProjectHelper artifacts;

    @Inject
    NpmMojo(MavenProjectHelper artifacts) {
        this.artifacts = artifacts;
    }

    @Override
    void run(Pom pom) {
        OutputConflicts.classifiers(pom.unskipped("npm"));
        List<Declaration> declarations = active(
                pom.running("npm", "generate", "unpack"),
                declared -> declared.expectsOutput() && !declared.namesWorlds());
        declarations.forEach(this::attach);
        new Leftovers(session, project, pom).sweep(declarations, getLog());
    }

    private void attach(Declaration declared) {
        PomConfig.requireKnownKeys(declared);
        Pom pom = declared.pom();
        String name = NpmNames.name(declared, project.getArtifactId());
        String version = NpmNames.version(pom.release().version());
        Path file = pom.tarball(declared.npmClassifier());
        Optional<Declaration> made = declared.worlds();
        Optional<Path> surfaces = made.map(Declaration::existingWorlds)
                .or(() -> declared.unpackingWorlds().map(Declaration::existingGalaxy));
        try (OutputFolder galaxy = pom.open(declared.existingGalaxy());
                OutputFolder worlds = surfaces.map(pom::open).orElse(null)) {
            if (!BuildInputs.areOfRelease(galaxy.inputs())) {
                LockGuard.beforeRelease(declared, declared.classifier(), galaxy, getLog());
            }
            if (worlds != null && made.isPresent()) {
                LockGuard.beforeRelease(made.get(), declared.worldsClassifier(), worlds, getLog());
            }
            boolean written = galaxy.npm(file, name, version, worlds, BuildInputs.ofPlugin());
            getLog().info((written ? "Packaged " : "Up to date: ") + name + "@" + version + " in " + file);
        }
        artifacts.attachArtifact(project, "tgz", declared.npmClassifier(), file.toFile());
    }
}
