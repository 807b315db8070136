package dev.oikumene.galaxy.check;

import dev.oikumene.config.DensityConfig;
import dev.oikumene.config.GalaxyConfig;
import dev.oikumene.config.Pair;
import dev.oikumene.config.ProfileConfig;
import dev.oikumene.galaxy.profile.ClassBias;
import dev.oikumene.galaxy.profile.Crowding;
import dev.oikumene.galaxy.profile.Economy;
import dev.oikumene.galaxy.profile.TradeCodes;
import dev.oikumene.galaxy.starfield.SpiralGalaxy;
import dev.oikumene.kernel.PointSet;
import dev.oikumene.model.Chart;
import dev.oikumene.model.Classification;
import dev.oikumene.model.StarSystem;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;

/** What must hold of a galaxy's systems. Their digits must already be within the schema's ranges. */
public final class SystemRules {
    private SystemRules() {}

    public static List<String> broken(GalaxyConfig config, Chart chart) {
        List<String> problems = new ArrayList<>();
        List<StarSystem> systems = chart.systems();
        unique(systems, "name", system -> system.name().toLowerCase(Locale.ROOT), problems);
        if (unique(systems, "position", StarSystem::position, problems)) {
            density(systems, config.density(), problems);
        }
        for (StarSystem system : systems) {
            profile(system, config.profile(), problems);
            if (!chart.costMap().bounds().contains(system.position())) {
                problems.add(describe(system) + " lies outside the cost map");
            }
        }
        oikumene(config, chart, problems);
        OptionalRules optional = new OptionalRules(config, chart, problems);
        optional.names();
        optional.profiles();
        return problems;
    }

    private static boolean unique(
            List<StarSystem> systems, String what, Function<StarSystem, Object> key, List<String> problems) {
        Map<Object, StarSystem> seen = new HashMap<>();
        for (StarSystem system : systems) {
            StarSystem other = seen.put(key.apply(system), system);
            if (other != null) {
                problems.add(describe(system) + " has the same " + what + " as " + describe(other)
                        + ", which must be unique");
            }
        }
        return seen.size() == systems.size();
    }

    private static void density(List<StarSystem> systems, DensityConfig config, List<String> problems) {
        PointSet.Builder points = new PointSet.Builder();
        systems.forEach(system -> points.add(PointSet.pack(system.x(), system.y())));
        List<StarSystem.Density> expected = Crowding.measure(points.build(), config);
        for (int index = 0; index < systems.size(); index++) {
            if (!systems.get(index).density().equals(expected.get(index))) {
                problems.add(describe(systems.get(index)) + " has a density that does not follow from its "
                        + expected.get(index).neighborCount() + " neighbours");
            }
        }
    }

    private static void profile(StarSystem system, ProfileConfig config, List<String> problems) {
        int technology = system.attributes().technology();
        int population = system.civilization().population();
        Classification kind = system.classification();
        if (ClassBias.technology(technology, kind, config) != technology
                || ClassBias.population(population, kind, config) != population
                || (population == 0 && !system.civilization().equals(new StarSystem.Civilization(0, 0, 0, 0, 0)))) {
            problems.add(describe(system) + " breaks the class bias of " + kind.label() + " with technology "
                    + technology + " and population " + population);
        }
        if (!system.tradeCodes()
                .equals(TradeCodes.of(system.attributes(), system.planetary(), system.civilization()))) {
            problems.add(describe(system) + " has trade codes that do not follow from its profile");
        }
        if (!system.economics().equals(Economy.of(system.attributes(), system.civilization()))) {
            problems.add(describe(system) + " has economics that do not follow from its profile");
        }
    }

    private static void oikumene(GalaxyConfig config, Chart chart, List<String> problems) {
        List<StarSystem> members =
                chart.systems().stream().filter(StarSystem::isOikumene).toList();
        if (members.size() != config.oikumene().targetCount()) {
            problems.add("the Oikumene has " + members.size() + " systems instead of "
                    + config.oikumene().targetCount());
        }
        if (members.stream().noneMatch(member -> member.id().equals(chart.capitalId()))) {
            problems.add("the capital " + chart.capitalId() + " is not a system of the Oikumene");
        }
        Pair centre = SpiralGalaxy.centre(config.stars());
        members.stream()
                .filter(member -> centre.distanceTo(member.x(), member.y())
                        <= config.oikumene().coreExclusionRadius())
                .forEach(member -> problems.add(describe(member) + " is of the Oikumene but lies in the core"));
    }

    static String describe(StarSystem system) {
        return "system " + system.name() + " (" + system.id() + ")";
    }
}
