package dev.oikumene.maven;

import dev.oikumene.OutputFolder;
import dev.oikumene.maven.config.Declaration;
import dev.oikumene.maven.config.Pom;
import dev.oikumene.maven.config.PomConfig;
import dev.oikumene.maven.config.Releases;
import dev.oikumene.maven.incremental.BuildInputs;
import dev.oikumene.maven.incremental.Leftovers;
import dev.oikumene.maven.incremental.OutputConflicts;
import dev.oikumene.model.Hashes;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import javax.inject.Inject;
import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;
import org.codehaus.plexus.build.BuildContext;
import org.eclipse.aether.RepositorySystem;

/** Resolves a released galaxy or its worlds, verifies it and extracts it to {@code target/galaxy} or {@code target/worlds}, unless it is there already. */
@Mojo(name = "unpack", defaultPhase = LifecyclePhase.GENERATE_RESOURCES, threadSafe = true)
public final class UnpackMojo extends FolderMojo {
    /** The release to unpack, as {@code group:artifact:version}. */
    @Parameter(property = "galaxy.artifact")
    String artifact;

    /** The content hash that the release must have. */
    @Parameter(property = "galaxy.contentHash")
    String contentHash;

    /** Unpacks even if nothing has changed. */
    @Parameter(property = "galaxy.force")
    String force;

    /** Also puts the files on the classpath, and so in the jar, in a folder named after the classifier. */
    @Parameter
    String addToClasspath;

    private final RepositorySystem repositories;
    private final BuildContext ide;

    @Inject
    UnpackMojo(RepositorySystem repositories, BuildContext ide) {
        this.repositories = repositories;
        this.ide = ide;
    }

    @Override
    void run(Pom pom) {
        OutputConflicts.folders(session, project, pom);
        List<Declaration> declarations = active(pom.running("unpack"), Declaration::unpacks);
        declarations.forEach(this::unpack);
        new Leftovers(session, project, pom).sweep(declarations, getLog()).forEach(path -> ide.refresh(path.toFile()));
    }

    private void unpack(Declaration declared) {
        PomConfig.requireKnownKeys(declared);
        String coordinates = declared.artifact();
        Consumer<Hashes> pin = Releases.approval(declared);
        Path zip = new Releases(repositories, session, project).pinned(declared);
        Map<String, String> inputs = BuildInputs.ofRelease(coordinates + ":" + declared.classifier(), zip);
        Path path = declared.outputDirectory();
        try (OutputFolder folder = declared.pom().open(path)) {
            List<String> reasons = declared.reasonsToWrite(folder, inputs);
            if (reasons.isEmpty()) {
                pin.accept(folder.hashes());
                getLog().info("Unpacked " + coordinates + " is up to date: " + path);
            } else {
                BuildLog.reasons(getLog(), "Unpacking " + coordinates, reasons);
                folder.unpack(zip, pin, inputs);
                getLog().info("Content hash " + folder.hashes().contentHash());
                getLog().info("Wrote " + path);
                ide.refresh(path.toFile());
            }
            declared.mirrorToClasspath(folder, declared.classifier()).ifPresent(ide::refresh);
        }
    }
}
