package dev.oikumene.maven.config;

import dev.oikumene.OutputFolder;
import dev.oikumene.model.GalaxyException;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.codehaus.plexus.util.xml.Xpp3Dom;

/**
 * One execution's configuration as it stands in the pom.
 *
 * @param shared the plugin's own configuration, which Maven has merged into {@code xml}
 */
public record Declaration(Pom pom, String id, Xpp3Dom xml, Xpp3Dom shared) {
    /** The id that Maven gives to a goal named on the command line. */
    public static final String COMMAND_LINE = "default-cli";

    private static final String DEFAULT_CLASSIFIER = "galaxy";
    private static final String WORLDS = "worlds";

    /** A parameter's element or, as in Maven, its {@code galaxy.*} property if the element is missing or empty. */
    public Optional<String> text(String name) {
        return text(name, "galaxy." + name);
    }

    public Optional<String> text(String name, String property) {
        Optional<String> element = element(name);
        return element.filter(text -> !text.isBlank())
                .or(() -> pom.property(property))
                .or(() -> element);
    }

    public Optional<String> element(String name) {
        Xpp3Dom[] elements = xml.getChildren(name);
        if (elements.length > 1) {
            throw new GalaxyException(name + " is a duplicate key");
        }
        return Arrays.stream(elements)
                .findFirst()
                .map(element -> pom.resolve(name, Objects.toString(element.getValue(), "")));
    }

    public boolean flag(String name) {
        return flag(name, "galaxy." + name);
    }

    public boolean flag(String name, String property) {
        String value = text(name, property)
                .filter(text -> !text.isBlank())
                .orElse("false")
                .strip();
        if (!value.equalsIgnoreCase("true") && !value.equalsIgnoreCase("false")) {
            throw new GalaxyException(name + ": \"" + value + "\" is neither true nor false");
        }
        return value.equalsIgnoreCase("true");
    }

    public Optional<Path> path(String name) {
        return text(name).filter(path -> !path.isBlank()).map(path -> pom.resolvePath(name, path));
    }

    public String artifact() {
        return text("artifact")
                .orElseThrow(() -> new GalaxyException("artifact is missing; expected group:artifact:version"));
    }

    public Path outputDirectory() {
        return path("outputDirectory").orElseGet(() -> pom.built(namesWorlds() ? WORLDS : "galaxy"));
    }

    public Path worldsDirectory() {
        return path("worldsDirectory").orElseGet(() -> pom.built(worldsClassifier()));
    }

    public String worldsClassifier() {
        return classifier().equals(DEFAULT_CLASSIFIER) ? WORLDS : classifier() + "-" + WORLDS;
    }

    public String npmClassifier() {
        return classifier().equals(DEFAULT_CLASSIFIER) ? "npm" : classifier() + "-npm";
    }

    /** The execution that unpacks the worlds that go with this galaxy, if there is one. */
    public Optional<Declaration> unpackingWorlds() {
        return namesWorlds()
                ? Optional.of(this)
                : pom.declared("unpack").stream()
                        .filter(declared -> declared.classifier().equals(worldsClassifier()))
                        .findFirst();
    }

    /** Whether the classifier is that of a worlds artifact, as it is for unpacking one. */
    public boolean namesWorlds() {
        return classifier().equals(WORLDS) || classifier().endsWith("-" + WORLDS);
    }

    /** The declaration of the worlds that go with this galaxy, if there are any. */
    public Optional<Declaration> worlds() {
        return Stream.concat(
                        pom.unskipped(WORLDS).stream(), Stream.of(this).filter(own -> Files.exists(worldsDirectory())))
                .filter(declared -> declared.classifier().equals(classifier())
                        && !PomConfig.worlds(declared).isEmpty())
                .findFirst();
    }

    /** False in a project that only makes worlds, alone or of a galaxy that it unpacks. */
    public boolean makesGalaxy() {
        return worlds().isEmpty()
                || !pom.declared("generate").isEmpty()
                || (text("seed").isPresent() && hasGalaxy() && unpacking().isEmpty());
    }

    /** Whether there is a seed, here or in the config file. */
    public boolean describesGalaxy() {
        return text("seed").isPresent()
                || path("configFile").filter(PomConfig::mayHoldSeed).isPresent();
    }

    /** The execution that unpacks a release into this galaxy's folder, if there is one. */
    public Optional<Declaration> unpacking() {
        return writer("unpack");
    }

    private Optional<Declaration> writer(String goal) {
        return pom.declared(goal).stream()
                .filter(declared -> declared.outputDirectory().equals(outputDirectory()))
                .findFirst();
    }

    /**
     * Whether the galaxy is this project's to generate. A project that is built alone and does nothing else counts even
     * without a seed, so that it is told what is missing.
     */
    public boolean generates() {
        if (pom.declared("generate").stream().anyMatch(declared -> declared.id().equals(id))) {
            return true;
        }
        if (unpacking().isPresent()) {
            return false;
        }
        List<Declaration> worlds = pom.declared(WORLDS);
        if (!pom.reactor().hasOthers()) {
            return describesGalaxy()
                    || (worlds.isEmpty() && pom.declared("unpack").isEmpty());
        }
        // A module whose worlds need no galaxy may still inherit a seed.
        return describesGalaxy()
                && (worlds.isEmpty()
                        || worlds.stream()
                                .flatMap(declared -> PomConfig.worlds(declared).stream())
                                .anyMatch(world -> world.system() != null));
    }

    /** Whether a release is to be unpacked. Among several modules, one that inherits the pin but generates does not. */
    public boolean unpacks() {
        return !pom.reactor().hasOthers()
                || pom.declared("unpack").stream()
                        .anyMatch(declared -> declared.id().equals(id))
                || (text("artifact").isPresent() && writer("generate").isEmpty());
    }

    /** Whether a goal that reads output should expect any. Among several modules, some use the plugin for nothing. */
    public boolean expectsOutput() {
        return !pom.reactor().hasOthers()
                || !id.equals(COMMAND_LINE)
                || hasGalaxy()
                || describesGalaxy()
                || worlds().isPresent();
    }

    public Path existingWorlds() {
        if (!Files.exists(worldsDirectory().resolve("manifest.json"))) {
            throw new GalaxyException("There are no worlds in " + worldsDirectory() + ". Run galaxy:worlds first.");
        }
        return worldsDirectory();
    }

    /** The output directory, which must hold a galaxy by now. */
    public Path existingGalaxy() {
        if (!hasGalaxy()) {
            throw new GalaxyException(
                    "There is no galaxy in " + outputDirectory() + ". Run galaxy:generate or galaxy:unpack first.");
        }
        return outputDirectory();
    }

    public boolean hasGalaxy() {
        return Files.exists(outputDirectory().resolve("manifest.json"));
    }

    /** Why the folder must be written; empty if it need not be. */
    public List<String> reasonsToWrite(OutputFolder folder, Map<String, String> inputs) {
        List<String> reasons = new ArrayList<>(folder.whyStale(inputs));
        if (flag("force")) {
            reasons.add("galaxy.force is set");
        }
        return reasons;
    }

    /**
     * Copies straight into {@code target/classes}. As a resource it would leave stale files there, and take strangers' along.
     *
     * @return the copy, if one is asked for
     */
    public Optional<File> mirrorToClasspath(OutputFolder folder, String name) {
        Optional<Path> path = classpathCopy(name);
        if (path.isPresent()) {
            try (OutputFolder copy = pom.open(path.get())) {
                copy.mirror(folder);
            }
        }
        return path.map(Path::toFile);
    }

    public Optional<Path> classpathCopy(String name) {
        return flag("addToClasspath") ? Optional.of(pom.classes().resolve(name)) : Optional.empty();
    }

    public String classifier() {
        String classifier =
                element("classifier").filter(text -> !text.isBlank()).orElse(DEFAULT_CLASSIFIER);
        if (!classifier.matches("\\w[\\w.-]{0,99}")) {
            throw new GalaxyException(
                    "classifier: \"" + classifier + "\" may hold only letters, digits, dots, hyphens and underscores");
        }
        return classifier;
    }
}
