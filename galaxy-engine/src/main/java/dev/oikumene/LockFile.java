package dev.oikumene;

import dev.oikumene.format.json.Json;
import dev.oikumene.format.json.JsonValue;
import dev.oikumene.kernel.TextDecoder;
import dev.oikumene.model.GalaxyException;
import dev.oikumene.model.Hashes;
import dev.oikumene.store.Disk;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;

/**
 * {@code galaxy.lock}: the layer hashes and the parameters that each of a project's artifacts must have, by classifier.
 * It still holds when a release adds a layer or a parameter.
 */
public final class LockFile {
    private static final int FORMAT_VERSION = 2;
    private static final int LARGEST_BYTES = 1 << 20;

    private final SortedMap<String, Locked> artifacts;

    /**
     * One artifact.
     *
     * @param parameters leaves out a galaxy's that are at their defaults
     * @param exact whether the parameters must hold too; in format 1 they only explain a difference
     */
    private record Locked(Hashes hashes, Map<String, String> parameters, boolean exact) {}

    private LockFile(SortedMap<String, Locked> artifacts) {
        this.artifacts = artifacts;
    }

    public static LockFile empty() {
        return new LockFile(new TreeMap<>());
    }

    /**
     * Reads a lock file in any Unicode encoding.
     *
     * @throws GalaxyException if it is damaged, or of a newer format
     */
    public static LockFile read(Path file) {
        JsonValue root;
        try {
            root = JsonValue.parse(TextDecoder.read(file, LARGEST_BYTES), file.toString());
        } catch (IOException e) {
            throw new GalaxyException(String.valueOf(e.getMessage()), e);
        }
        root.requireFormat(FORMAT_VERSION);
        JsonValue listed = root.get("artifacts");
        SortedMap<String, Locked> artifacts = new TreeMap<>();
        for (String classifier : listed.names()) {
            JsonValue entry = listed.get(classifier);
            Hashes hashes = new Hashes(new TreeMap<>(entry.strings("layers")));
            if (hashes.layers().isEmpty()) {
                throw entry.problem("lists no layers");
            }
            artifacts.put(classifier, new Locked(hashes, entry.strings("parameters"), entry.flag("exact")));
        }
        return new LockFile(artifacts);
    }

    public Set<String> classifiers() {
        return Collections.unmodifiableSet(artifacts.keySet());
    }

    /**
     * A copy that locks one classifier to these hashes, or drops it if there are none.
     *
     * @param parameters a configuration's values and, as "canon " and the subject, its canon's {@linkplain
     *     dev.oikumene.model.Canon#decisions() decisions}
     */
    public LockFile with(String classifier, Hashes hashes, Map<String, String> parameters) {
        SortedMap<String, Locked> all = new TreeMap<>(artifacts);
        all.put(classifier, new Locked(hashes, LockedParameters.chosen(parameters), true));
        all.values().removeIf(locked -> locked.hashes().layers().isEmpty());
        return new LockFile(all);
    }

    /** The layers that differ from the lock, and then the parameters that do, if any are given. Empty if it holds. */
    public List<String> differences(String classifier, Hashes hashes, Map<String, String> parameters) {
        Locked locked = artifacts.get(classifier);
        if (locked == null) {
            return List.of("the classifier \"" + classifier + "\" is not in the lock");
        }
        List<String> moved = locked.hashes().layers().entrySet().stream()
                .filter(layer -> !layer.getValue().equals(hashes.layers().get(layer.getKey())))
                .map(Map.Entry::getKey)
                .toList();
        List<String> added = hashes.layers().keySet().stream()
                .filter(layer -> !locked.hashes().layers().containsKey(layer))
                .toList();
        List<String> changes = parameters.isEmpty()
                ? List.of()
                : LockedParameters.changes(locked.parameters(), parameters, !added.isEmpty());
        boolean sameParameters =
                changes.stream().allMatch(change -> added.isEmpty() && LockedParameters.onlyExplains(change));
        if (moved.isEmpty() && (sameParameters || !locked.exact())) {
            return List.of();
        }
        List<String> differences = new ArrayList<>();
        if (!moved.isEmpty()) {
            differences.add("layers that changed: " + String.join(", ", moved));
        }
        if (!added.isEmpty()) {
            differences.add("layers that are new: " + String.join(", ", added));
        }
        differences.addAll(changes.isEmpty() && !parameters.isEmpty() ? List.of("no parameter changed") : changes);
        if (moved.contains("names")
                && !locked.exact()
                && parameters.containsKey("names.corpus")
                && !"lines".equals(parameters.get("names.corpusReading"))) {
            differences.add("if you did not edit the corpus, it was locked when every word of each line was learnt;"
                    + " to keep those names, set <names><corpusReading>lines</corpusReading></names>");
        }
        return differences;
    }

    /** False for a classifier that was locked in format 1, which lets pass any change that moves none of its layers. */
    public boolean coversParameters(String classifier) {
        Locked locked = artifacts.get(classifier);
        return locked == null || locked.exact();
    }

    /** Writes the file whole or not at all, and leaves it alone if it would not change. */
    public void write(Path file) {
        byte[] bytes = Json.indented(json -> {
            json.writeNumberField("formatVersion", FORMAT_VERSION);
            json.writeObjectFieldStart("artifacts");
            for (Map.Entry<String, Locked> artifact : artifacts.entrySet()) {
                json.writeObjectFieldStart(artifact.getKey());
                json.writeBooleanField("exact", artifact.getValue().exact());
                Json.strings(json, "parameters", artifact.getValue().parameters());
                json.writeStringField(
                        "contentHash", artifact.getValue().hashes().contentHash());
                Json.strings(json, "layers", artifact.getValue().hashes().layers());
                json.writeEndObject();
            }
            json.writeEndObject();
        });
        try {
            if (!Files.exists(file) || !Arrays.equals(Files.readAllBytes(file), bytes)) {
                Disk.replace(file, out -> out.write(bytes));
            }
        } catch (IOException e) {
            throw Disk.failure("write " + file, e);
        }
    }
}
