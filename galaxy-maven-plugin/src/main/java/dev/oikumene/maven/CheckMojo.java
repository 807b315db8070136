package dev.oikumene.maven;

import dev.oikumene.Galaxy;
import dev.oikumene.Worlds;
import dev.oikumene.maven.config.Declaration;
import dev.oikumene.maven.config.Pom;
import dev.oikumene.maven.config.PomConfig;
import dev.oikumene.model.Chart;
import java.nio.file.Path;
import java.util.Locale;
import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;

/** Reads the output back and proves its manifest, its schemas and its invariants, such as route costs and fair starts. */
@Mojo(name = "check", defaultPhase = LifecyclePhase.VERIFY, threadSafe = true)
public final class CheckMojo extends FolderMojo {
    @Override
    void run(Pom pom) {
        for (Declaration declared :
                active(pom.running("check", "generate", "unpack", "worlds"), Declaration::expectsOutput)) {
            PomConfig.requireKnownKeys(declared);
            if (declared.namesWorlds()) {
                checkWorlds(declared.existingGalaxy());
                continue;
            }
            if (declared.makesGalaxy() || declared.hasGalaxy()) {
                Path folder = declared.existingGalaxy();
                Chart chart = Galaxy.check(folder).chart();
                getLog().info(String.format(
                        Locale.ROOT,
                        "Checked %,d systems and %,d routes in %s",
                        chart.systems().size(),
                        chart.routes().size(),
                        folder));
            }
            declared.worlds().ifPresent(worlds -> checkWorlds(worlds.existingWorlds()));
        }
    }

    private void checkWorlds(Path folder) {
        getLog().info("Checked the worlds " + String.join(", ", Worlds.check(folder)) + " in " + folder);
    }
}
