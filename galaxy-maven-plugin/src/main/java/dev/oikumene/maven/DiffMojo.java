package dev.oikumene.maven;

import dev.oikumene.Galaxy;
import dev.oikumene.OutputFolder;
import dev.oikumene.Worlds;
import dev.oikumene.config.WorldConfig;
import dev.oikumene.maven.config.BaselineWorlds;
import dev.oikumene.maven.config.Declaration;
import dev.oikumene.maven.config.Pom;
import dev.oikumene.maven.config.PomConfig;
import dev.oikumene.model.GalaxyException;
import dev.oikumene.model.Release;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;

/** Compares the pom's galaxy and worlds with a release, and writes a report and the upgrade SQL to {@code target/galaxy-diff}. */
@Mojo(name = "diff", threadSafe = true)
public final class DiffMojo extends OneGalaxyMojo {
    private static final String NAME_THEM =
            "name them with -Dgalaxy.baselineWorlds=<version, group:artifact:version or path>";

    /** The release to compare with: a version of this project, {@code group:artifact:version}, or a zip or folder. */
    @Parameter(property = "galaxy.baseline")
    String baseline;

    /** The worlds to compare with, named in the same ways, if they do not lie beside the baseline's galaxy. */
    @Parameter(property = "galaxy.baselineWorlds")
    String baselineWorlds;

    @Override
    List<Declaration> candidates(Pom pom) {
        return pom.declaredOrShared("generate", "unpack", "worlds");
    }

    @Override
    boolean concerns(Declaration subject) {
        return super.concerns(subject) || !subject.pom().unskipped("worlds").isEmpty();
    }

    @Override
    void run(Declaration request, Declaration subject) {
        boolean onlyWorlds = subject.namesWorlds()
                || !super.concerns(subject)
                || (makingWorlds(subject).isPresent() && !isStored(subject) && !subject.describesGalaxy());
        if (onlyWorlds) {
            compareWorlds(request, subject);
        } else {
            compareGalaxy(request, subject);
        }
    }

    private void compareGalaxy(Declaration request, Declaration subject) {
        String named = baseline(request);
        Path located = releases().locate("baseline", named, subject);
        // A wrong baseline is refused at once, but a right one is read last: with a kept release, three galaxies are
        // too many.
        Galaxy.hashesOf(located);
        Galaxy current = galaxy(subject);
        Galaxy released = Galaxy.read(located);
        Release release = current.release().orElseGet(subject.pom()::release);
        boolean hasWorlds =
                subject.unpackingWorlds().isPresent() || !configs(subject).isEmpty();
        Optional<Path> worlds = namedWorlds(request, subject);
        if (worlds.isEmpty() && isStored(subject) && subject.unpackingWorlds().isEmpty()) {
            // The baseline is another project's release, and any worlds beside it are that project's too.
            if (hasWorlds) {
                getLog().warn("The worlds are left out, since the baseline is another project's. To compare them, "
                        + NAME_THEM);
            }
            write(subject, folder -> folder.writeDiff(released, current, release));
            return;
        }
        Consumer<String> missing = why -> {
            if (hasWorlds) {
                getLog().warn("The baseline has no worlds, so all count as new. " + why + ". If it has some, "
                        + NAME_THEM);
            }
        };
        Optional<Path> old = worlds.or(() -> finder(subject).beside(named, located, subject.classifier(), missing));
        write(
                subject,
                () -> current,
                (folder, now) -> folder.writeDiff(released, current, release, old.orElse(null), now.orElse(null)));
    }

    private void compareWorlds(Declaration request, Declaration subject) {
        Optional<Path> old = namedWorlds(request, subject).or(() -> {
            String named = baseline(request);
            if (!subject.pom().reactor().hasOthers()) {
                return Optional.of(finder(subject).named("baseline", named));
            }
            // Among several modules a path is some other module's, and this one may be newer than the release.
            Consumer<String> missing = why ->
                    getLog().warn("This module's worlds are left out. " + why + ". To compare them, " + NAME_THEM);
            Optional<Path> found = finder(subject).resolved(named, missing);
            if (found.isPresent() && !found.get().toString().endsWith("-" + subject.worldsClassifier() + ".zip")) {
                missing.accept(named + " is not a zip of worlds");
                return Optional.empty();
            }
            return found;
        });
        old.ifPresent(worlds -> write(
                subject,
                () -> Galaxy.read(subject.existingGalaxy()),
                (folder, now) -> folder.writeDiff(worlds, now.orElse(null))));
    }

    /** Makes the worlds that the pom describes now, apart from its output and its lock, for as long as the diff needs them. */
    private void write(
            Declaration subject, Supplier<Galaxy> galaxy, BiFunction<OutputFolder, Optional<Path>, List<String>> diff) {
        List<WorldConfig> configs = configs(subject);
        Optional<Declaration> unpacked = subject.unpackingWorlds();
        if (configs.isEmpty() || unpacked.isPresent()) {
            write(subject, folder -> diff.apply(folder, unpacked.map(Declaration::existingGalaxy)));
            return;
        }
        Path path = subject.pom().built(subject.worldsClassifier() + "-compared");
        try (OutputFolder scratch = subject.pom().open(path)) {
            try {
                Declaration making = makingWorlds(subject).orElseThrow();
                scratch.write(PomConfig.withCanon(Worlds.of(configs, galaxy).with(PomConfig.sql(making)), making));
                write(subject, folder -> diff.apply(folder, Optional.of(path)));
            } finally {
                scratch.remove();
            }
        }
    }

    private void write(Declaration subject, Function<OutputFolder, List<String>> diff) {
        String galaxy = subject.classifier().equals("worlds")
                ? "galaxy"
                : subject.classifier().replaceFirst("-worlds$", "");
        Path path = subject.pom().built(galaxy + "-diff");
        try (OutputFolder folder = subject.pom().open(path)) {
            diff.apply(folder).forEach(getLog()::info);
        }
        getLog().info("Wrote " + path.resolve("report.md"));
    }

    private static String baseline(Declaration request) {
        return given(request, "baseline")
                .orElseThrow(() -> new GalaxyException(
                        "baseline is missing; give -Dgalaxy.baseline=<version, group:artifact:version or path>"));
    }

    private static Optional<String> given(Declaration request, String parameter) {
        return request.text(parameter).map(String::strip).filter(text -> !text.isEmpty());
    }

    private Optional<Path> namedWorlds(Declaration request, Declaration subject) {
        return given(request, "baselineWorlds").map(named -> finder(subject).named("baselineWorlds", named));
    }

    private BaselineWorlds finder(Declaration subject) {
        return subject.unpackingWorlds()
                .map(pin -> new BaselineWorlds(releases(), pin))
                .orElseGet(() -> BaselineWorlds.own(releases(), subject));
    }

    private static List<WorldConfig> configs(Declaration subject) {
        return makingWorlds(subject).map(PomConfig::worlds).orElse(List.of());
    }

    /** An execution of the goal counts even if its last world is gone. */
    private static Optional<Declaration> makingWorlds(Declaration subject) {
        return subject.pom().declared("worlds").stream()
                .filter(declared -> declared.classifier().equals(subject.classifier()))
                .findFirst()
                .or(() -> Optional.of(subject)
                        .filter(own -> !PomConfig.worlds(own).isEmpty()));
    }
}
