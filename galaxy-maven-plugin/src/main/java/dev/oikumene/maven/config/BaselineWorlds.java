package dev.oikumene.maven.config;

import dev.oikumene.model.GalaxyException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Consumer;
import org.codehaus.plexus.util.xml.Xpp3Dom;

/**
 * Finds the worlds of a release.
 *
 * @param source holds their classifier, and the {@code artifact} of the project that they come from, if not this one
 */
public record BaselineWorlds(Releases releases, Declaration source) {
    /** For worlds that this project makes of the subject's galaxy, or alone. */
    public static BaselineWorlds own(Releases releases, Declaration subject) {
        Xpp3Dom classifier = new Xpp3Dom("classifier");
        classifier.setValue(subject.worldsClassifier());
        Xpp3Dom xml = new Xpp3Dom("configuration");
        xml.addChild(classifier);
        return new BaselineWorlds(releases, new Declaration(subject.pom(), subject.id(), xml, subject.shared()));
    }

    public Path named(String parameter, String named) {
        return releases.locate(parameter, named, source);
    }

    /**
     * The worlds beside a baseline's galaxy: under their classifier, or in the zip or folder whose name has their
     * classifier in place of the galaxy's. If there are none, {@code missing} hears why.
     */
    public Optional<Path> beside(String baseline, Path galaxy, String galaxyClassifier, Consumer<String> missing) {
        Optional<Path> found = resolved(baseline, missing);
        if (!found.equals(Optional.of(galaxy))) {
            return found;
        }
        Path absolute = galaxy.toAbsolutePath().normalize();
        String name = String.valueOf(absolute.getFileName());
        int at = name.lastIndexOf(galaxyClassifier);
        if (at < 0) {
            missing.accept("The name " + name + " has no \"" + galaxyClassifier + "\" to replace");
            return Optional.empty();
        }
        Path sibling = absolute.resolveSibling(
                name.substring(0, at) + source.classifier() + name.substring(at + galaxyClassifier.length()));
        if (Files.isRegularFile(sibling) || Files.exists(sibling.resolve("manifest.json"))) {
            return Optional.of(sibling);
        }
        missing.accept("There is no " + sibling);
        return Optional.empty();
    }

    /** Like {@link #named}, for a release that may have no worlds. */
    public Optional<Path> resolved(String baseline, Consumer<String> missing) {
        try {
            return Optional.of(named("baseline", baseline));
        } catch (GalaxyException unresolved) {
            missing.accept(String.valueOf(unresolved.getMessage()));
            return Optional.empty();
        }
    }
}
