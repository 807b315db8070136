package dev.oikumene.maven;

import dev.oikumene.Galaxy;
import dev.oikumene.model.Chart;
import java.nio.file.Path;
import java.util.Locale;
import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;

/** Reads the output back and proves its manifest, schemas, uniqueness, class biases, route costs and connectivity. */
@Mojo(name = "check", defaultPhase = LifecyclePhase.VERIFY, threadSafe = true)
public final class CheckMojo extends FolderMojo {
    @Override
    void run(Pom pom) {
        for (Declaration declared : active(pom.running("check", "generate", "unpack"))) {
            PomConfig.requireKnownKeys(declared);
            Path folder = declared.existingGalaxy();
            Chart chart = Galaxy.check(folder).chart();
            getLog().info(String.format(
                    Locale.ROOT,
                    "Checked %,d systems and %,d routes in %s",
                    chart.systems().size(),
                    chart.routes().size(),
                    folder));
        }
    }
}
