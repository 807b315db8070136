package dev.oikumene.maven;

import dev.oikumene.Galaxy;
import dev.oikumene.LockFile;
import dev.oikumene.Worlds;
import dev.oikumene.maven.config.Declaration;
import dev.oikumene.maven.config.Pom;
import dev.oikumene.maven.config.PomConfig;
import dev.oikumene.maven.config.Recipe;
import dev.oikumene.maven.config.Releases;
import dev.oikumene.maven.incremental.BuildInputs;
import dev.oikumene.maven.incremental.CanonChanges;
import dev.oikumene.maven.incremental.LockGuard;
import dev.oikumene.maven.incremental.OutputConflicts;
import dev.oikumene.model.Hashes;
import dev.oikumene.model.Progress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import org.apache.maven.plugins.annotations.Mojo;

/** Writes {@code galaxy.lock} for every galaxy and world in the pom. While it exists, a build whose content differs fails. */
@Mojo(name = "lock", threadSafe = true)
public final class LockMojo extends ConfiguredMojo {
    private final Set<String> others = new TreeSet<>();
    private LockFile lock = LockFile.empty();

    @Override
    void run(Pom pom) {
        List<Declaration> declarations = active(
                pom.declaredOrShared("generate", "worlds"), declared -> declared.generates() || hasOwnWorlds(declared));
        if (declarations.isEmpty()) {
            return;
        }
        OutputConflicts.classifiers(declarations);
        Path file = LockGuard.file(pom);
        lock = Files.exists(file) ? LockGuard.read(file) : lock;
        others.addAll(lock.classifiers());
        Map<String, Galaxy> galaxies = new HashMap<>();
        for (Declaration declared : declarations.stream()
                .filter(declared -> declared.makesGalaxy() && declared.generates())
                .toList()) {
            Recipe recipe = recipe(declared);
            Galaxy galaxy = recipe.generate(Progress.SILENT);
            galaxies.put(declared.classifier(), galaxy);
            session.getRepositorySession().getData().set(key(pom.reactor().coordinates(), declared), recipe);
            new CanonChanges(galaxy, declared.outputDirectory())
                    .reword(accept(declared.classifier(), galaxy.hashes(), BuildInputs.parameters(recipe.config())))
                    .forEach(this::report);
        }
        for (Declaration declared : pom.declared("worlds").isEmpty() ? declarations : pom.unskipped("worlds")) {
            Worlds worlds = PomConfig.withCanon(
                    Worlds.of(
                            PomConfig.worlds(declared),
                            () -> Objects.requireNonNullElseGet(
                                    galaxies.get(declared.classifier()), () -> foreign(declared))),
                    declared);
            accept(declared.worldsClassifier(), worlds.hashes(Progress.SILENT), worlds.values())
                    .forEach(this::report);
        }
        others.forEach(other -> getLog().info(
                        "Keeping \"" + other + "\", which no active execution makes; it may belong to a profile"));
        lock.write(file);
        getLog().info("Wrote " + file);
    }

    /** A module that only unpacks may inherit a list of worlds that it never makes. */
    private static boolean hasOwnWorlds(Declaration declared) {
        Pom pom = declared.pom();
        return !pom.declared("worlds").isEmpty()
                || (!PomConfig.worlds(declared).isEmpty()
                        && (pom.declared("unpack").isEmpty() || !pom.reactor().hasOthers()));
    }

    /** The galaxy of worlds that are made of another project's. It need not have been built or unpacked yet. */
    private Galaxy foreign(Declaration worlds) {
        Declaration pin = worlds.unpacking().orElse(null);
        if (pin == null) {
            return Galaxy.read(worlds.existingGalaxy());
        }
        Galaxy galaxy =
                session.getRepositorySession().getData().get(key(pin.artifact(), pin)) instanceof Recipe justLocked
                        ? justLocked.generate(Progress.SILENT)
                        : Galaxy.read(releases().pinned(pin));
        Releases.approval(pin).accept(galaxy.hashes());
        return galaxy;
    }

    private static String key(String coordinates, Declaration declared) {
        return LockMojo.class.getName() + coordinates.strip() + ":" + declared.classifier();
    }

    private void report(String change) {
        getLog().info("  " + change);
    }

    /** Locks a classifier, and tells how that differs from what it was locked to. */
    private List<String> accept(String classifier, Hashes hashes, Map<String, String> parameters) {
        if (!hashes.layers().isEmpty()) {
            getLog().info("Locking \"" + classifier + "\" to content hash " + hashes.contentHash());
        }
        List<String> changes = others.remove(classifier) ? lock.differences(classifier, hashes, parameters) : List.of();
        lock = lock.with(classifier, hashes, parameters);
        return changes;
    }
}
