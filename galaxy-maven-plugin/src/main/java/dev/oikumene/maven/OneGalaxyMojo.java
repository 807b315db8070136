package dev.oikumene.maven;

import dev.oikumene.Frontier;
import dev.oikumene.Galaxy;
import dev.oikumene.config.GalaxyConfig;
import dev.oikumene.maven.config.Declaration;
import dev.oikumene.maven.config.Pom;
import dev.oikumene.maven.config.PomConfig;
import dev.oikumene.maven.config.Recipe;
import dev.oikumene.model.GalaxyException;
import dev.oikumene.model.Progress;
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
            subject(pom, request)
                    .filter(this::concerns)
                    .ifPresentOrElse(
                            subject -> run(request, subject),
                            () -> getLog().info("No galaxy to look at in this module"));
        }
    }

    /** The declarations among which the subject is chosen. */
    List<Declaration> candidates(Pom pom) {
        return pom.declaredOrShared("generate", "unpack");
    }

    boolean concerns(Declaration subject) {
        return !subject.pom().reactor().hasOthers() || isWorthALook(subject);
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
        return isStored(subject)
                ? Galaxy.read(subject.existingGalaxy())
                : recipe(subject).generate(Progress.SILENT);
    }

    /** The space around that galaxy, which is generated only if it keeps systems: they decide where the frontier starts. */
    final Frontier frontier(Declaration subject) {
        GalaxyConfig config = config(subject);
        if (!config.keep().keepsSystems()) {
            return Frontier.of(config);
        }
        Galaxy galaxy = isStored(subject)
                ? galaxy(subject)
                : Recipe.of(subject, config, releases()).generate(Progress.SILENT);
        return galaxy.frontier();
    }

    final GalaxyConfig config(Declaration subject) {
        return isStored(subject)
                ? GalaxyConfig.builder()
                        .file(subject.existingGalaxy().resolve("metadata.json"))
                        .build()
                : PomConfig.read(subject, getLog());
    }

    static boolean isStored(Declaration subject) {
        boolean unpacked = subject.pom().declared("unpack").stream()
                .anyMatch(declared -> declared.id().equals(subject.id()));
        boolean undescribed =
                subject.text("seed").isEmpty() && subject.path("configFile").isEmpty();
        return unpacked || (undescribed && subject.hasGalaxy());
    }

    /** Among several modules, each galaxy is looked at once: where it is generated, or else where it lies unpacked. */
    private static boolean isWorthALook(Declaration subject) {
        if (!isStored(subject)) {
            return subject.generates();
        }
        return subject.hasGalaxy()
                && !subject.namesWorlds()
                && subject.text("artifact")
                        .filter(subject.pom().reactor()::builds)
                        .isEmpty();
    }

    final Optional<Declaration> subject(Pom pom, Declaration request) {
        PomConfig.requireKnownKeys(request);
        List<Declaration> all = candidates(pom);
        Optional<String> asked = request.text("select", "galaxy.classifier");
        if (asked.isEmpty() && all.size() == 1) {
            return Optional.of(all.get(0));
        }
        String wanted = asked.orElse(request.classifier());
        Optional<Declaration> found = all.stream()
                .filter(declared -> declared.classifier().equals(wanted))
                .findFirst();
        if (found.isEmpty() && (asked.isEmpty() || !pom.reactor().hasOthers())) {
            throw new GalaxyException("The pom has no galaxy \"" + wanted + "\". Choose one with -Dgalaxy.classifier: "
                    + all.stream().map(Declaration::classifier).collect(Collectors.joining(", ")));
        }
        return found;
    }
}
