package dev.oikumene.maven.incremental;

import dev.oikumene.LockFile;
import dev.oikumene.OutputFolder;
import dev.oikumene.maven.config.Declaration;
import dev.oikumene.maven.config.Pom;
import dev.oikumene.model.GalaxyException;
import dev.oikumene.model.Hashes;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.apache.maven.plugin.logging.Log;

/** The project's {@code galaxy.lock}, as the goals enforce it. */
public final class LockGuard {
    private static final String FILE = "galaxy.lock";

    private LockGuard() {}

    public static Path file(Pom pom) {
        return pom.basedir().resolve(FILE);
    }

    /** Fails unless a folder that is about to be released is of the project's version, and as locked. */
    public static void beforeRelease(Declaration declared, String classifier, OutputFolder folder, Log log) {
        String version = declared.pom().release().version();
        String generatedAs = folder.inputs().getOrDefault(BuildInputs.VERSION, version);
        if (!generatedAs.equals(version)) {
            throw new GalaxyException("The galaxy was generated as version " + generatedAs + ", but the project is now "
                    + version + ". Run galaxy:generate first.");
        }
        enforce(declared, classifier, folder.hashes(), BuildInputs.parameters(folder.inputs()), log);
    }

    /** Fails if there is a lock and this content differs from it. */
    public static void enforce(
            Declaration declared, String classifier, Hashes hashes, Map<String, String> parameters, Log log) {
        enforce(declared, classifier, hashes, parameters, new CanonChanges(null, declared.outputDirectory()), log);
    }

    /** The same for a galaxy that is not in its folder yet. */
    public static void enforce(
            Declaration declared,
            String classifier,
            Hashes hashes,
            Map<String, String> parameters,
            CanonChanges canon,
            Log log) {
        Path file = file(declared.pom());
        if (!Files.exists(file)) {
            return;
        }
        if (declared.flag("skipLock", "galaxy.lock.skip")) {
            log.warn(FILE + " is not enforced (galaxy.lock.skip)");
            return;
        }
        LockFile lock = read(file);
        boolean nothingToLock = hashes.layers().isEmpty() && !lock.classifiers().contains(classifier);
        List<String> differences = nothingToLock ? List.of() : lock.differences(classifier, hashes, parameters);
        if (!differences.isEmpty()) {
            throw new GalaxyException(
                    "The content of \"" + classifier + "\" differs from " + file
                            + ". To accept the change, run `mvn galaxy:lock`"
                            + " and commit the file. To try it out only, add -Dgalaxy.lock.skip.",
                    canon.reword(differences));
        }
        if (!lock.coversParameters(classifier)) {
            log.warn(FILE + " is of an earlier format, which holds the layers of \"" + classifier
                    + "\" but lets a changed frontier or an added world pass. Run `mvn galaxy:lock` to lock again.");
        }
    }

    public static LockFile read(Path file) {
        try {
            return LockFile.read(file);
        } catch (GalaxyException e) {
            throw new GalaxyException(
                    e.getMessage() + "\nRestore " + FILE
                            + " from version control, or delete it and run `mvn galaxy:lock`.",
                    e);
        }
    }
}
