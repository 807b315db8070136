package dev.oikumene.galaxy.check;

import dev.oikumene.config.GalaxyConfig;
import dev.oikumene.config.NamesConfig;
import dev.oikumene.config.ProfileConfig;
import dev.oikumene.config.canon.CanonEntry;
import dev.oikumene.galaxy.naming.FirstWords;
import dev.oikumene.galaxy.profile.Census;
import dev.oikumene.galaxy.profile.ProfileRules;
import dev.oikumene.model.Chart;
import dev.oikumene.model.Classification;
import dev.oikumene.model.StarSystem;
import dev.oikumene.model.fields.SystemField;
import java.util.List;

/** The rules of systems that a configuration can switch on. */
final class OptionalRules {
    private final GalaxyConfig config;
    private final Chart chart;
    private final Exemptions exempt;
    private final List<String> problems;

    OptionalRules(Chart chart, Exemptions exempt, List<String> problems) {
        this.exempt = exempt;
        config = exempt.config();
        this.chart = chart;
        this.problems = problems;
    }

    void names() {
        NamesConfig rules = config.names();
        if (!rules.distinctInOikumene() && !rules.screenFamiliar() && !rules.uniqueIgnoringAccents()) {
            return;
        }
        FirstWords taken = new FirstWords(rules, chart.systems().size());
        for (StarSystem system : chart.systems()) {
            if (exempt.hasGivenName(system)) {
                continue;
            }
            boolean chosen = system.isOikumene() && !exempt.frees(system, SystemField.CLASSIFICATION);
            String word = FirstWords.of(system.name());
            String objection = taken.objection(word, chosen);
            require(objection == null, system, "has a name that " + objection);
            taken.take(word, chosen);
        }
    }

    void profiles() {
        ProfileConfig rules = config.profile();
        Census census = new Census(config);
        for (StarSystem system : chart.systems()) {
            CanonEntry entry = exempt.entry(system);
            if (exempt.isKept(system.position())
                    || (entry != null
                            && entry.values().keySet().stream()
                                    .anyMatch(field -> field == SystemField.CLASSIFICATION
                                            || !field.group().isEmpty()))) {
                continue;
            }
            boolean founder = system.position().equals(exempt.provenance().founder());
            boolean breathable = ProfileRules.isBreathable(system.planetary().atmosphere());
            int population = system.civilization().population();
            if (founder && rules.foremostCapital()) {
                require(
                        population >= 9 && system.civilization().starport() == ProfileRules.CLASS_A && breathable,
                        system,
                        "breaks profile.foremostCapital: it needs population 9 or more, starport A and atmosphere 4 to 9");
            }
            if (system.classification() == Classification.LOST_COLONY && rules.viableColonies()) {
                require(
                        breathable && system.planetary().hydrography() > 0 && population <= 9,
                        system,
                        "breaks profile.viableColonies: it needs atmosphere 4 to 9, some water and population 9 at most");
            }
            // These three shape a distribution, so the proof is to roll again.
            if (rules.shapedRolls() || rules.plausibleWorlds() || rules.plausibleSocieties()) {
                StarSystem rolled = census.roll(
                        system.position(), system.name(), system.classification(), founder, system.density());
                require(
                        rolled.attributes().equals(system.attributes())
                                && rolled.planetary().equals(system.planetary())
                                && rolled.civilization().equals(system.civilization()),
                        system,
                        "has digits that its dice do not give under the rules in profile");
            }
        }
    }

    private void require(boolean holds, StarSystem system, String otherwise) {
        if (!holds) {
            problems.add(SystemRules.describe(system) + " " + otherwise);
        }
    }
}
