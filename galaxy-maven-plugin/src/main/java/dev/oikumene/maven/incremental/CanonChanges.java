package dev.oikumene.maven.incremental;

import dev.oikumene.Galaxy;
import dev.oikumene.model.GalaxyException;
import dev.oikumene.model.StarSystem;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Words the changes to canon for a writer: a few lines, each with the system's name and only the values that differ. */
public final class CanonChanges {
    private static final int SYSTEMS_NAMED = 10;
    private static final String NONE = "(none)";
    private static final Pattern SYSTEM =
            Pattern.compile("canon (\\(-?\\d+, -?\\d+\\)|[\\p{XDigit}-]{36}): (.*?) -> (.*)", Pattern.DOTALL);

    /** The comma before a field and its value. One within a list or a note is seldom followed by that. */
    private static final Pattern NEXT_FIELD = Pattern.compile(", (?=[a-z]\\w* )");

    private final @Nullable Galaxy current;
    private final Path folder;
    private @Nullable Galaxy stored;

    /** Names come from {@code current}. The galaxy in {@code folder} is read only for a system that is not there. */
    public CanonChanges(@Nullable Galaxy current, Path folder) {
        this.current = current;
        this.folder = folder;
    }

    /** Whether a line such as "name: before -> after" is about one system of the canon. */
    public static boolean isOfSystem(String change) {
        return SYSTEM.matcher(change).matches();
    }

    /** The same lines, with those about systems last, reworded, and counted if there are many. */
    public List<String> reword(List<String> changes) {
        List<String> lines = new ArrayList<>();
        List<Matcher> systems = new ArrayList<>();
        for (String change : changes) {
            Matcher system = SYSTEM.matcher(change);
            if (system.matches()) {
                systems.add(system);
            } else {
                lines.add(change);
            }
        }
        systems.stream()
                .limit(SYSTEMS_NAMED)
                .forEach(system -> lines.add(
                        "canon " + named(system.group(1)) + ": " + difference(system.group(2), system.group(3))));
        if (systems.size() > SYSTEMS_NAMED) {
            lines.add(String.format(Locale.ROOT, "canon of %,d more systems", systems.size() - SYSTEMS_NAMED));
        }
        return lines;
    }

    private static String difference(String before, String after) {
        return without(before, after) + " -> " + without(after, before);
    }

    private static String without(String decision, String other) {
        List<String> fields = new ArrayList<>(NEXT_FIELD.splitAsStream(decision).toList());
        fields.removeAll(NEXT_FIELD.splitAsStream(other).toList());
        return fields.isEmpty() ? NONE : String.join(", ", fields);
    }

    private String named(String subject) {
        return find(current, subject)
                .or(() -> find(stored(), subject))
                .map(system -> system.name() + " " + system.position())
                .orElse(subject);
    }

    private static Optional<StarSystem> find(@Nullable Galaxy galaxy, String subject) {
        try {
            return Optional.ofNullable(galaxy).map(known -> known.lookUp(subject));
        } catch (GalaxyException removed) {
            return Optional.empty();
        }
    }

    private @Nullable Galaxy stored() {
        try {
            stored = stored == null ? Galaxy.read(folder) : stored;
            return stored;
        } catch (GalaxyException absentOrDamaged) {
            return null;
        }
    }
}
