package dev.oikumene;

import dev.oikumene.config.GalaxyConfig;
import dev.oikumene.config.Parameter;
import dev.oikumene.config.WorldConfig;
import dev.oikumene.kernel.ValueChanges;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Which parameters a lock holds, and how they differ from a build's. A world's are {@code <id>.<path>}. */
final class LockedParameters {
    /** These say how input is read or output is named. They decide nothing that a player can meet. */
    private static final Set<String> FREE = Set.of("names.corpusReading", "sql.tablePrefix", "keep.release");

    private static final String EDITION = "edition";

    /** Past this many, a lock holds the canon's hash and says so under {@link #UNLISTED}, but lists none of its systems. */
    private static final int MOST_CANON_SYSTEMS = 200;

    private static final String UNLISTED = "canon systems";
    private static final Pattern CANON_SYSTEM = Pattern.compile("canon (\\(.*\\)|[\\p{XDigit}-]{36})");

    private LockedParameters() {}

    static Map<String, String> chosen(Map<String, String> parameters) {
        Map<String, String> chosen = new LinkedHashMap<>(parameters);
        defaults(GalaxyConfig.parameters(), parameters.get(EDITION)).forEach((path, value) -> {
            if (!path.equals(EDITION)) {
                chosen.remove(path, value);
            }
        });
        chosen.keySet().removeAll(FREE);
        if (chosen.keySet().stream().filter(LockedParameters::isCanonSystem).count() > MOST_CANON_SYSTEMS) {
            chosen.keySet().removeIf(LockedParameters::isCanonSystem);
            chosen.put(UNLISTED, "too many to list");
        }
        return chosen;
    }

    /**
     * A line for each that differs. One that the lock does not know, at its default, is a later release's and no change,
     * unless it comes with {@code newLayers}, as those of an added world or product do.
     */
    static List<String> changes(Map<String, String> locked, Map<String, String> parameters, boolean newLayers) {
        Map<String, String> before = withDefaults(locked);
        Map<String, String> after = withDefaults(parameters);
        if (!newLayers && !before.keySet().containsAll(after.keySet())) {

            after.entrySet().removeIf(value -> !before.containsKey(value.getKey()) && isWorldsDefault(value, locked));
        }
        boolean unlisted = before.remove(UNLISTED) != null;
        if (unlisted) {
            after.keySet().removeIf(LockedParameters::isCanonSystem);
        }
        List<String> changes = new ArrayList<>(ValueChanges.between(before, after));
        if (unlisted && !Objects.equals(before.get("canon"), after.get("canon"))) {
            changes.add("canon has too many systems for the lock to list; galaxy:diff names those that changed");
        }
        return changes;
    }

    private static boolean isCanonSystem(String name) {
        return CANON_SYSTEM.matcher(name).matches();
    }

    private static Map<String, String> withDefaults(Map<String, String> parameters) {
        Map<String, String> all = defaults(GalaxyConfig.parameters(), parameters.get(EDITION));
        all.putAll(parameters);
        all.keySet().removeAll(FREE);
        return all;
    }

    private static Map<String, String> defaults(List<Parameter> parameters, @Nullable String written) {
        int edition = written != null && written.matches("\\d") ? Integer.parseInt(written) : 1;
        Map<String, String> defaults = new LinkedHashMap<>();
        parameters.stream()
                .filter(parameter -> !parameter.defaultIn(edition).isEmpty())
                .forEach(parameter -> defaults.put(parameter.path(), parameter.defaultIn(edition)));
        return defaults;
    }

    /** Whether a change is of canon that the layers cover. Its forbidden names reach the frontier too, which they do not. */
    static boolean onlyExplains(String change) {
        return (change.startsWith("canon:") || change.startsWith("canon "))
                && !change.startsWith("canon forbiddenNames");
    }

    private static boolean isWorldsDefault(Map.Entry<String, String> value, Map<String, String> locked) {
        String[] idAndPath = value.getKey().split("\\.", 2);
        return idAndPath.length == 2
                && value.getValue()
                        .equals(defaults(WorldConfig.parameters(), locked.get(idAndPath[0] + "." + EDITION))
                                .get(idAndPath[1]));
    }
}
