package dev.oikumene;

import dev.oikumene.model.Classification;
import dev.oikumene.model.Point;
import dev.oikumene.model.StarSystem;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A writer who hands in files of canon for a galaxy. */
record Writer(Galaxy base, Path folder) {
    Path file(String name, String text) {
        try {
            return Files.writeString(Files.createDirectories(folder).resolve(name), text);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    Galaxy with(Path canon) {
        return Galaxy.generate(base.config().with("canon", canon));
    }

    Galaxy yaml(String text, Object... values) {
        return with(file("canon.yaml", String.format(Locale.ROOT, text, values)));
    }

    static String at(StarSystem system) {
        return "[" + system.x() + ", " + system.y() + "]";
    }

    StarSystem nth(Classification classification, int index) {
        return base.systems().stream()
                .filter(system -> system.classification() == classification && !system.equals(base.capital()))
                .toList()
                .get(index);
    }

    /** A free cell beside a system. */
    Point beside(StarSystem system) {
        Set<Point> taken = base.systems().stream().map(StarSystem::position).collect(Collectors.toSet());
        return IntStream.range(1, 99)
                .mapToObj(step -> new Point(system.x() + step, system.y()))
                .filter(place -> !taken.contains(place))
                .findFirst()
                .orElseThrow();
    }

    /** The places whose system or bodies differ between two galaxies. */
    static Set<Point> differing(Galaxy one, Galaxy other) {
        return Stream.concat(one.systems().stream(), other.systems().stream())
                .filter(system -> !one.system(system.id()).equals(other.system(system.id()))
                        || !one.bodies(system).equals(other.bodies(system)))
                .map(StarSystem::position)
                .collect(Collectors.toSet());
    }

    Galaxy checked(Galaxy galaxy) {
        return Galaxy.check(Fixtures.write(galaxy, folder.resolveSibling("checked")));
    }
}
