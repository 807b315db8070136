package dev.oikumene.maven;

import dev.oikumene.Galaxy;
import dev.oikumene.Preview;
import dev.oikumene.maven.config.Declaration;
import dev.oikumene.maven.config.Pom;
import dev.oikumene.maven.config.PomConfig;
import dev.oikumene.maven.config.Recipe;
import dev.oikumene.maven.config.Releases;
import dev.oikumene.maven.preview.PomReader;
import dev.oikumene.maven.preview.PreviewServer;
import dev.oikumene.maven.preview.WatchedFiles;
import dev.oikumene.model.GalaxyException;
import dev.oikumene.model.Progress;
import java.nio.file.Files;
import javax.inject.Inject;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;
import org.apache.maven.project.ProjectBuilder;
import org.jspecify.annotations.Nullable;

/** Serves the atlas, and updates it whenever the pom, the config file, the corpus or the canon is saved. It ignores the lock, and writes nothing. */
@Mojo(name = "preview", threadSafe = true)
public final class PreviewMojo extends OneGalaxyMojo {
    private static final String DEFAULT_PORT = "8765";

    /** The port on 127.0.0.1, or 0 for any free one; by default 8765. */
    @Parameter(property = "galaxy.port")
    String port;

    private final ProjectBuilder projects;
    private final Preview preview = new Preview();
    private final WatchedFiles watched = new WatchedFiles();
    private @Nullable Galaxy kept;

    @Inject
    PreviewMojo(ProjectBuilder projects) {
        this.projects = projects;
    }

    @Override
    boolean concerns(Declaration subject) {
        return super.concerns(subject) && !(subject.pom().reactor().hasOthers() && isStored(subject));
    }

    @Override
    void run(Declaration request, Declaration subject) {
        if (subject.unpacking().isPresent()) {
            throw new GalaxyException("This project only unpacks a galaxy, so there is nothing to edit. Open "
                    + subject.outputDirectory().resolve("atlas.html"));
        }
        try (PreviewServer server = new PreviewServer(port(request), preview.page())) {
            PomReader poms = new PomReader(projects, session, project);
            getLog().info("The preview ignores galaxy.lock, and writes nothing");
            update(poms, server);
            getLog().info("Preview: " + server.start() + " (Ctrl+C stops it)");
            while (true) {
                watched.awaitChange();
                update(poms, server);
            }
        } catch (InterruptedException stopped) {
            Thread.currentThread().interrupt();
        }
    }

    private static int port(Declaration request) {
        String text = request.text("port")
                .filter(given -> !given.isBlank())
                .orElse(DEFAULT_PORT)
                .strip();
        if (!text.matches("\\d{1,5}") || Integer.parseInt(text) > 0xFFFF) {
            throw new GalaxyException("port: \"" + text + "\" is not a port; expected a whole number from 0 to 65535");
        }
        return Integer.parseInt(text);
    }

    private void update(PomReader poms, PreviewServer server) {
        String error;
        try {
            Galaxy galaxy = generate(poms.read(watched));
            server.show(preview.page(), galaxy.hashes().contentHash());
            BuildLog.summary(getLog(), galaxy);
            return;
        } catch (GalaxyException e) {
            error = String.valueOf(e.getMessage());
        } catch (OutOfMemoryError e) {
            error = heapTooSmall();
        } catch (RuntimeException e) {
            getLog().error(e);
            error = "The plugin failed; the log has the details. " + e;
        }
        server.complain(error);
        getLog().error(error);
    }

    private Galaxy generate(MavenSession now) {
        Pom pom = new Pom(now, now.getCurrentProject(), execution, getLog());
        Declaration subject = pom.running().stream()
                .flatMap(request -> subject(pom, request).stream())
                .findFirst()
                .orElseThrow(() -> new GalaxyException("The pom no longer has this galaxy."));
        PomConfig.keptPath(subject)
                .ifPresent(path -> watched.add(Files.isDirectory(path) ? path.resolve("manifest.json") : path));
        Recipe recipe = Recipe.of(
                subject,
                PomConfig.read(subject, getLog(), watched::add),
                new Releases(repositories, now, now.getCurrentProject()));
        Progress progress = BuildLog.stages(getLog(), 10);
        if (kept == null
                || !kept.hashes().contentHash().equals(recipe.config().keep().contentHash())) {
            kept = recipe.keptGalaxy(progress).orElse(null);
        }
        return preview.update(recipe.config(), recipe.kept() == null ? null : kept, progress);
    }
}
