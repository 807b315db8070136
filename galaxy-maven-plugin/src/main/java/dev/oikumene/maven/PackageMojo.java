package dev.oikumene.maven;

import dev.oikumene.OutputFolder;
import dev.oikumene.maven.config.Declaration;
import dev.oikumene.maven.config.Pom;
import dev.oikumene.maven.config.PomConfig;
import dev.oikumene.maven.incremental.Leftovers;
import dev.oikumene.maven.incremental.LockGuard;
import dev.oikumene.maven.incremental.OutputConflicts;
import dev.oikumene.model.Release;
import java.nio.file.Path;
import java.util.List;
import javax.inject.Inject;
import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.project.MavenProjectHelper;

/** Attaches the galaxy as {@code <finalName>-galaxy.zip} and, if there are worlds, those as {@code <finalName>-worlds.zip}. */
@Mojo(name = "package", defaultPhase = LifecyclePhase.PACKAGE, threadSafe = true)
public final class PackageMojo extends FolderMojo {
    private final MavenProjectHelper artifacts;

    @Inject
    PackageMojo(MavenProjectHelper artifacts) {
        this.artifacts = artifacts;
    }

    @Override
    void run(Pom pom) {
        OutputConflicts.classifiers(pom.unskipped("package"));
        List<Declaration> declarations =
                active(pom.running("package", "generate", "worlds"), PackageMojo::hasOwnOutput);
        for (Declaration declared : declarations) {
            PomConfig.requireKnownKeys(declared);
            if (declared.makesGalaxy()) {
                attach(declared, declared.existingGalaxy(), declared.classifier());
            }
            declared.worlds().ifPresent(worlds -> attach(declared, worlds.existingWorlds(), worlds.worldsClassifier()));
        }
        new Leftovers(session, project, pom).sweep(declarations, getLog());
    }

    /** Named at the root of several modules, the goal does not release again what one of them has only unpacked. */
    private static boolean hasOwnOutput(Declaration declared) {
        boolean onlyUnpacks = declared.id().equals(Declaration.COMMAND_LINE)
                && declared.pom().reactor().hasOthers()
                && !declared.pom().declared("unpack").isEmpty()
                && declared.worlds().isEmpty();
        return !onlyUnpacks && declared.expectsOutput();
    }

    private void attach(Declaration declared, Path path, String classifier) {
        Pom pom = declared.pom();
        Release release = pom.release();
        Path zip = pom.zip(classifier);
        try (OutputFolder folder = pom.open(path)) {
            LockGuard.beforeRelease(declared, classifier, folder, getLog());
            getLog().info((folder.zip(zip, release.timestamp()) ? "Packaged " : "Zip is up to date: ") + zip);
        }
        artifacts.attachArtifact(project, "zip", classifier, zip.toFile());
    }
}
