package dev.oikumene.galaxy.check;

import dev.oikumene.config.canon.CanonEntry;
import dev.oikumene.galaxy.canon.Authorship;
import dev.oikumene.galaxy.naming.ForbiddenNames;
import dev.oikumene.galaxy.release.Provenance;
import dev.oikumene.model.Chart;
import dev.oikumene.model.GalaxyException;
import dev.oikumene.model.Point;
import dev.oikumene.model.StarSystem;
import dev.oikumene.model.fields.SystemField;
import java.util.List;
import java.util.Map;

/** A galaxy must say what its canon says. */
final class CanonRules {
    private CanonRules() {}

    static void check(Chart chart, Exemptions exempt, List<String> problems) {
        Authorship authorship = exempt.authorship();
        ForbiddenNames forbidden = new ForbiddenNames(exempt.config());
        int found = 0;
        for (StarSystem system : chart.systems()) {
            CanonEntry entry = exempt.entry(system);
            Map<SystemField, Object> decided = entry == null ? Map.of() : entry.values();
            found += entry == null ? 0 : 1;
            if (entry != null && entry.remove()) {
                problems.add(SystemRules.describe(system) + " is there, though "
                        + entry.place().origin() + " removes it");
            }
            decided.forEach((field, value) -> {
                if (!value.equals(field.of(system))) {
                    problems.add(SystemRules.describe(system) + " does not have the " + field.key()
                            + " that the canon gives it");
                }
            });
            if (!decided.containsKey(SystemField.NAME) && forbidden.bar(system.name())) {
                problems.add(SystemRules.describe(system) + " has a forbidden name");
            }
            if ((!system.tags().isEmpty() && !exempt.frees(system, SystemField.TAGS))
                    || (!system.notes().isEmpty() && !exempt.frees(system, SystemField.NOTES))) {
                problems.add(SystemRules.describe(system) + " has tags or notes that no canon gives it");
            }
        }
        if (found
                < authorship.entries().values().stream()
                        .filter(entry -> !entry.remove())
                        .count()) {
            problems.add("a system that the canon adds is missing");
        }
        Point capital = Provenance.of(chart).founder();
        if (authorship.canon().capitals().stream().anyMatch(place -> !capital.equals(authorship.find(place)))) {
            problems.add("the capital is not the one that the canon names");
        }
        try {
            authorship.requireNoMistakes(chart.systems());
        } catch (GalaxyException e) {
            problems.addAll(e.problems());
        }
    }
}
