package dev.oikumene.config;

import dev.oikumene.config.canon.CanonFiles;
import dev.oikumene.config.canon.ParsedCanon;
import dev.oikumene.kernel.Spelling;
import dev.oikumene.model.Canon;
import dev.oikumene.model.GalaxyException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;

/** Gathers parameters from files and code. A later value replaces an earlier one, and {@link #build} checks them all. */
public final class ConfigBuilder<T> {
    private final ParameterTree<T> schema;
    private final Set<String> mentioned = new HashSet<>();
    private final Map<String, Written> written = new HashMap<>();
    private final Set<String> problems = new LinkedHashSet<>();
    private final List<Throwable> causes = new ArrayList<>();
    private Path folder = Path.of("");
    private List<String> callersKeys = List.of();
    private Consumer<String> notes = note -> {};
    private Consumer<Path> watcher = file -> {};

    /** A value as it was given, and the folder against which to resolve it if it names a file. */
    private record Written(Object value, Path folder) {}

    ConfigBuilder(ParameterTree<T> schema) {
        this.schema = schema;
    }

    /** Names the keys that the caller handles itself, so that a slip for one of them gets the right suggestion. */
    public ConfigBuilder<T> suggesting(Collection<String> keys) {
        callersKeys = List.copyOf(keys);
        return this;
    }

    /** Has {@link #build} say how it read each file that a parameter names, and that a newer edition exists if none is set. */
    public ConfigBuilder<T> reportingTo(Consumer<String> notes) {
        this.notes = notes;
        return this;
    }

    /** Tells of each file or folder just before it is read, whether or not it is there. */
    public ConfigBuilder<T> watchedBy(Consumer<Path> watcher) {
        this.watcher = watcher;
        return this;
    }

    /** Resolves the relative file names that follow against this folder instead of the working directory. */
    public ConfigBuilder<T> relativeTo(Path folder) {
        this.folder = folder;
        return this;
    }

    /**
     * Sets a parameter by its dotted path, such as "stars.arms". The value is text as it would stand in a pom, a number,
     * a boolean, or for "names.corpus" and "canon" a path, a {@link Corpus} or another configuration's {@link Canon}.
     */
    public ConfigBuilder<T> set(String path, Object value) {
        put(path, new Written(value, folder));
        return this;
    }

    /** Takes back what was set for a parameter or a whole section. A file that it named is then not read. */
    public ConfigBuilder<T> unset(String path) {
        if (!schema.isLeaf(path) && !schema.isSection(path)) {
            problems.add(unknown(path));
        }
        mentioned.remove(path);
        written.keySet().removeIf(set -> set.equals(path) || set.startsWith(path + "."));
        return this;
    }

    /** Sets the parameters in a JSON file, or in the {@code config} block of a galaxy's own {@code metadata.json}. */
    public ConfigBuilder<T> file(Path file) {
        Path resolved = folder.resolve(file).toAbsolutePath();
        watcher.accept(resolved);
        try {
            ConfigFile.read(resolved)
                    .forEach((path, value) -> put(path, new Written(value, resolved.resolveSibling(""))));
        } catch (GalaxyException e) {
            problems.addAll(e.problems());
            causes.add(e);
            written.putIfAbsent("seed", new Written("unread", folder)); // it may be in the file: do not call it missing
        }
        return this;
    }

    /**
     * Makes the configuration.
     *
     * @throws GalaxyException that lists every problem with its path, its value and what is allowed
     */
    public T build() {
        List<String> found = new ArrayList<>(problems);
        List<Throwable> failures = new ArrayList<>(causes);
        Map<String, Object> values = new HashMap<>();
        // The edition comes first, since it picks the defaults. Files come last, since others say how they are read.
        List<ParameterRule> leaves = new ArrayList<>(schema.leaves());
        leaves.sort(Comparator.comparingInt(
                leaf -> leaf.path().equals(ParameterRule.EDITION) ? 0 : leaf.kind() == Parameter.Kind.FILE ? 2 : 1));
        for (ParameterRule leaf : leaves) {
            try {
                bind(leaf, values).ifPresent(value -> values.put(leaf.path(), value));
            } catch (GalaxyException e) {
                found.addAll(e.problems());
                failures.add(e);
            }
        }
        if (found.isEmpty()) {
            T config = schema.assemble(values, mentioned);
            found.addAll(schema.conflicts(config));
            if (found.isEmpty()) {
                if (config instanceof GalaxyConfig && !written.containsKey(ParameterRule.EDITION)) {
                    notes.accept(
                            "No edition is set, so this is edition 1. A newer edition exists: for a new galaxy, set <edition>"
                                    + GalaxyConfig.NEWEST_EDITION + "</edition>.");
                }
                return config;
            }
        }
        throw new GalaxyException(schema.heading(), found, failures);
    }

    private Optional<Object> bind(ParameterRule leaf, Map<String, Object> bound) {
        Written given = written.get(leaf.path());
        if (given != null
                && leaf.kind() == Parameter.Kind.FILE
                && (leaf.type() == Canon.class ? ParsedCanon.class : leaf.type()).isInstance(given.value())) {
            return Optional.of(given.value());
        }
        if (given == null && leaf.setting().required()) {
            throw new GalaxyException(
                    leaf.path() + " is missing; expected " + leaf.describe().allowed());
        }
        String fallback = leaf.defaultIn((Integer) bound.getOrDefault(ParameterRule.EDITION, 1));
        if (given == null && fallback.isEmpty()) {
            return Optional.empty();
        }
        Written value = given == null ? new Written(fallback, folder) : given;
        return Optional.of(leaf.parse(
                ParameterRule.spell(value.value()),
                name -> read(leaf, value.folder().resolve(name), bound)));
    }

    private Object read(ParameterRule leaf, Path file, Map<String, Object> bound) {
        watcher.accept(file);
        if (leaf.type() == Canon.class) {
            return CanonFiles.read(file, folder, notes);
        }
        Object reading = bound.getOrDefault("names.corpusReading", NamesConfig.CorpusReading.AUTO);
        return Corpus.read(file, (NamesConfig.CorpusReading) reading, notes);
    }

    private void put(String path, Written value) {
        mentioned.add(path.split("\\.", 2)[0]);
        if (schema.isLeaf(path)) {
            written.put(path, value);
        } else if (schema.isPair(path)) {
            written.put(path + ".x", value);
            written.put(path + ".y", value);
        } else if (!schema.isSection(path)) {
            problems.add(unknown(path));
        } else if (!ParameterRule.spell(value.value()).isBlank()) {
            problems.add(path + " is a section and takes no value; it holds "
                    + String.join(", ", schema.keysIn(path + ".")));
        }
    }

    /** Blames the first key of the path that is wrong, so that a misspelt section is reported once. */
    private String unknown(String path) {
        int dot = path.lastIndexOf('.');
        String parent = path.substring(0, Math.max(dot, 0));
        if (schema.isLeaf(parent)) {
            return parent + " takes one value, but holds \"" + path.substring(dot + 1) + "\"";
        }
        if (dot > 0 && !schema.isSection(parent)) {
            return unknown(parent);
        }
        return path + " is not a parameter; "
                + schema.suggest(path)
                        .or(() -> Spelling.near(path, callersKeys).stream()
                                .filter(key -> !key.equals(path))
                                .findFirst())
                        .map(meant -> "did you mean " + meant + "?")
                        .orElse("expected one of " + String.join(", ", schema.keysIn(path.substring(0, dot + 1))));
    }
}
