package dev.oikumene.maven;

import dev.oikumene.Galaxy;
import dev.oikumene.LockFile;
import dev.oikumene.config.GalaxyConfig;
import dev.oikumene.model.Hashes;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.apache.maven.plugins.annotations.Mojo;

/** Writes {@code galaxy.lock} for every galaxy in the pom. While it exists, a build whose content differs fails. */
@Mojo(name = "lock", threadSafe = true)
public final class LockMojo extends ConfiguredMojo {
    @Override
    void run(Pom pom) {
        List<Declaration> galaxies = active(pom.declaredOrShared("generate"));
        if (galaxies.isEmpty()) {
            return;
        }
        Claims.classifiers(galaxies);
        Path file = Lock.file(pom);
        LockFile lock = Files.exists(file) ? Lock.read(file) : LockFile.empty();
        Set<String> others = new TreeSet<>(lock.classifiers());
        for (Declaration declared : galaxies) {
            GalaxyConfig config = PomConfig.read(declared, getLog());
            Hashes hashes = Galaxy.generate(config).hashes();
            getLog().info("Locking \"" + declared.classifier() + "\" to content hash " + hashes.contentHash());
            if (others.remove(declared.classifier())) {
                lock.differences(declared.classifier(), hashes, config.values())
                        .forEach(change -> getLog().info("  " + change));
            }
            lock = lock.with(declared.classifier(), hashes, config.values());
        }
        others.forEach(other -> getLog().info(
                        "Keeping \"" + other + "\", which no active execution makes; it may belong to a profile"));
        lock.write(file);
        getLog().info("Wrote " + file);
    }
}
