package dev.oikumene.maven;

import dev.oikumene.Galaxy;
import dev.oikumene.config.GalaxyConfig;
import dev.oikumene.maven.config.Declaration;
import dev.oikumene.maven.config.Pom;
import dev.oikumene.maven.config.PomConfig;
import dev.oikumene.model.GalaxyException;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.apache.maven.plugins.annotations.Parameter;

/** A goal that looks at one of the pom's galaxies, and never touches its folder. */
abstract class OneGalaxyMojo extends ConfiguredMojo {
    /** Which galaxy to use, by its classifier, if the pom has several; by default {@code galaxy}. */
    @Parameter(property = "galaxy.classifier")
    String select;

    @Override
    final void run(Pom pom) {
        for (Declaration request : active(pom.running())) {
            run(request, subject(pom, request));
        }
    }

    /**
     * Does the goal's work.
     *
     * @param request holds this goal's own parameters
     * @param subject holds the galaxy's
     */
    abstract void run(Declaration request, Declaration subject);

    /** The galaxy as the pom now describes it. One that the pom only unpacks is read from its folder. */
    final Galaxy galaxy(Declaration subject) {
        return isStored(subject) ? Galaxy.read(subject.existingGalaxy()) : Galaxy.generate(config(subject));
    }

    final GalaxyConfig config(Declaration subject) {
        return isStored(subject)
                ? GalaxyConfig.builder()
                        .file(subject.existingGalaxy().resolve("metadata.json"))
                        .build()
                : PomConfig.read(subject, getLog());
    }

    private static boolean isStored(Declaration subject) {
        boolean unpacked = subject.pom().declared("unpack").stream()
                .anyMatch(declared -> declared.id().equals(subject.id()));
        boolean undescribed =
                subject.text("seed").isEmpty() && subject.path("configFile").isEmpty();
        return unpacked || (undescribed && subject.hasGalaxy());
    }

    private static Declaration subject(Pom pom, Declaration request) {
        PomConfig.requireKnownKeys(request);
        List<Declaration> all = pom.declaredOrShared("generate", "unpack");
        Optional<String> asked = request.text("select", "galaxy.classifier");
        if (asked.isEmpty() && all.size() == 1) {
            return all.get(0);
        }
        String wanted = asked.orElse(request.classifier());
        return all.stream()
                .filter(declared -> declared.classifier().equals(wanted))
                .findFirst()
                .orElseThrow(() -> new GalaxyException(
                        "The pom has no galaxy \"" + wanted + "\". Choose one with -Dgalaxy.classifier: "
                                + all.stream().map(Declaration::classifier).collect(Collectors.joining(", "))));
    }
}
