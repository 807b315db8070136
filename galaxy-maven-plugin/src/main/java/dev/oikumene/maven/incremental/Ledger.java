package dev.oikumene.maven.incremental;

import dev.oikumene.maven.config.Pom;
import dev.oikumene.model.GalaxyException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;

/** The outputs that a project has asked for, kept between builds. It is a cache: one that cannot be read counts as absent. */
final class Ledger {
    private static final String HEADER = "galaxy outputs 1";
    private static final int FIELDS = 6;

    enum Kind {
        FOLDER,
        CLASSPATH,
        ZIP
    }

    /**
     * One output, and the build that asked for it.
     *
     * @param byHand whether a goal on the command line made it, without an execution
     */
    record Entry(Kind kind, String classifier, boolean byHand, String version, String profiles) {}

    private final Path file;
    private final Path basedir;
    /** Lines are compared, since a cold JVM takes 40 ms to link the equals of a record. */
    private List<String> recorded = List.of();

    Ledger(Pom pom) {
        file = pom.state().resolve("outputs.tsv");
        basedir = pom.basedir();
    }

    Optional<Map<Path, Entry>> read() {
        try {
            recorded = Files.readAllLines(file);
            if (recorded.indexOf(HEADER) != 0) {
                return Optional.empty();
            }
            Map<Path, Entry> entries = new TreeMap<>();
            for (String line : recorded.subList(1, recorded.size())) {
                String[] fields = line.split("\t", FIELDS);
                if (fields.length == FIELDS) {
                    entries.put(
                            basedir.resolve(fields[5]).normalize(),
                            new Entry(
                                    Kind.valueOf(fields[0]),
                                    fields[1],
                                    Boolean.parseBoolean(fields[2]),
                                    fields[3],
                                    fields[4]));
                }
            }
            return Optional.of(entries);
        } catch (IOException | IllegalArgumentException absentOrDamaged) {
            return Optional.empty();
        }
    }

    /** Paths are relative, so that a copy of the project never reaches back into the original. */
    void update(Map<Path, Entry> entries) {
        List<String> lines = new ArrayList<>(List.of(HEADER));
        entries.forEach((path, entry) -> lines.add(String.join(
                "\t",
                entry.kind().name(),
                entry.classifier(),
                Boolean.toString(entry.byHand()),
                entry.version(),
                entry.profiles(),
                (Objects.equals(path.getRoot(), basedir.getRoot()) ? basedir.relativize(path) : path).toString())));
        try {
            if (!lines.equals(recorded)) {
                Files.write(file, lines);
            }
        } catch (IOException e) {
            throw new GalaxyException("Cannot write " + file + ": " + e.getMessage(), e);
        }
    }
}
