package dev.oikumene.maven.config;

import dev.oikumene.OutputFolder;
import dev.oikumene.model.GalaxyException;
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
    private static final String DEFAULT_CLASSIFIER = "galaxy";
    private static final String WORLDS = "worlds";

    /** A parameter's element, or else its {@code galaxy.*} property. */
    public Optional<String> text(String name) {
        return text(name, "galaxy." + name);
    }

    public Optional<String> text(String name, String property) {
        return element(name).or(() -> pom.property(property));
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
        String value = text(name, property).orElse("false").strip();
        if (!value.equalsIgnoreCase("true") && !value.equalsIgnoreCase("false")) {
            throw new GalaxyException(name + ": \"" + value + "\" is neither true nor false");
        }
        return value.equalsIgnoreCase("true");
    }

    public Optional<Path> path(String name) {
        return text(name).filter(path -> !path.isBlank()).map(path -> pom.resolvePath(name, path));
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
                || (text("seed").isPresent() && hasGalaxy());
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

    /** Copies straight into {@code target/classes}. As a resource it would leave stale files there, and take strangers' along. */
    public void mirrorToClasspath(OutputFolder folder, String name) {
        if (flag("addToClasspath")) {
            try (OutputFolder copy = pom.open(pom.classes().resolve(name))) {
                copy.mirror(folder);
            }
        }
    }

    public String classifier() {
        String classifier = element("classifier").orElse(DEFAULT_CLASSIFIER);
        if (!classifier.matches("\\w[\\w.-]{0,99}")) {
            throw new GalaxyException(
                    "classifier: \"" + classifier + "\" may hold only letters, digits, dots, hyphens and underscores");
        }
        return classifier;
    }
}
