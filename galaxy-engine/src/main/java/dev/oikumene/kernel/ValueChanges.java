package dev.oikumene.kernel;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/** Says how two sets of named values differ. */
public final class ValueChanges {
    private ValueChanges() {}

    /** A line such as "routes.maxRange: 40 -> 30" for each name whose value differs. */
    public static List<String> between(Map<String, String> before, Map<String, String> after) {
        return names(before, after).stream()
                .map(name ->
                        name + ": " + before.getOrDefault(name, "(none)") + " -> " + after.getOrDefault(name, "(none)"))
                .toList();
    }

    /** The names whose values differ. */
    public static Set<String> names(Map<String, String> before, Map<String, String> after) {
        Set<String> names = new LinkedHashSet<>(after.keySet());
        names.addAll(before.keySet());
        names.removeIf(name -> Objects.equals(before.get(name), after.get(name)));
        return names;
    }
}
