package dev.oikumene.galaxy.check;

import static java.util.Objects.requireNonNull;

import dev.oikumene.config.DensityConfig;
import dev.oikumene.config.GalaxyConfig;
import dev.oikumene.config.Pair;
import dev.oikumene.config.ProfileConfig;
import dev.oikumene.galaxy.profile.ClassBias;
import dev.oikumene.galaxy.profile.Crowding;
import dev.oikumene.galaxy.profile.Economy;
import dev.oikumene.galaxy.profile.TradeCodes;
import dev.oikumene.galaxy.starfield.Places;
import dev.oikumene.galaxy.starfield.SpiralGalaxy;
import dev.oikumene.kernel.PointSet;
import dev.oikumene.model.Chart;
import dev.oikumene.model.Classification;
import dev.oikumene.model.StarSystem;
import dev.oikumene.model.fields.SystemField;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;

/** What must hold of a galaxy's systems. Their digits must already be within the schema's ranges. */
public final class SystemRules {
    private static final List<SystemField> SOCIETY =
            requireNonNull(SystemField.byGroup().get("civilization"));

    private SystemRules() {}

    public static List<String> broken(Chart chart, Exemptions exempt) {
        List<String> problems = new ArrayList<>();
        List<StarSystem> systems = chart.systems();
        unique(systems, "name", system -> system.name().toLowerCase(Locale.ROOT), problems);
        if (unique(systems, "position", StarSystem::position, problems)) {
            density(systems, exempt, problems);
        }
        for (StarSystem system : systems) {
            profile(system, exempt, problems);
            if (!chart.costMap().bounds().contains(system.position())) {
                problems.add(describe(system) + " lies outside the cost map");
            }
        }
        oikumene(chart, exempt, problems);
        CanonRules.check(chart, exempt, problems);
        OptionalRules optional = new OptionalRules(chart, exempt, problems);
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

    /** Canon leaves its neighbours alone: a removed system still counts, and an added one does not. */
    private static void density(List<StarSystem> systems, Exemptions exempt, List<String> problems) {
        DensityConfig config = exempt.config().density();
        PointSet stars = Places.of(Stream.concat(
                        systems.stream()
                                .map(StarSystem::position)
                                .filter(place -> exempt.isKept(place)
                                        || !exempt.authorship().adds(place)),
                        exempt.provenance().removed().keySet().stream())
                .toList());
        List<StarSystem.Density> measured = Crowding.measure(stars, config);
        for (StarSystem system : systems) {
            int star = stars.indexOf(system.x(), system.y());
            StarSystem.Density expected = star < 0 ? Crowding.at(system.position(), stars, config) : measured.get(star);
            if (!exempt.isKept(system.position()) && !system.density().equals(expected)) {
                problems.add(describe(system) + " has a density that does not follow from its "
                        + expected.neighborCount() + " neighbours");
            }
        }
        if (exempt.config().keep().keepsSystems()) {
            PointSet kept = Places.of(exempt.provenance().kept());
            Places.all(stars).stream()
                    .filter(place ->
                            !exempt.isKept(place) && kept.countWithin(place.x(), place.y(), config.radius()) > 0)
                    .forEach(place ->
                            problems.add("the new system at " + place + " is within density.radius of a kept one"));
        }
    }

    private static void profile(StarSystem system, Exemptions exempt, List<String> problems) {
        ProfileConfig config = exempt.config().profile();
        int technology = system.attributes().technology();
        int population = system.civilization().population();
        Classification kind = system.classification();
        boolean ghosts = population == 0
                && SOCIETY.stream().anyMatch(field -> !field.of(system).equals(0) && !exempt.frees(system, field));
        if ((ClassBias.technology(technology, kind, config) != technology
                        && !exempt.frees(system, SystemField.TECHNOLOGY))
                || (ClassBias.population(population, kind, config) != population
                        && !exempt.frees(system, SystemField.POPULATION))
                || ghosts) {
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

    private static void oikumene(Chart chart, Exemptions exempt, List<String> problems) {
        GalaxyConfig config = exempt.config();
        List<StarSystem> members =
                chart.systems().stream().filter(StarSystem::isOikumene).toList();
        // A system that canon removed or gave a class may have been chosen, or not.
        List<StarSystem> chosen = members.stream()
                .filter(member -> !exempt.frees(member, SystemField.CLASSIFICATION))
                .toList();
        long unknown = exempt.authorship().entries().values().stream()
                .filter(entry -> entry.remove() || entry.has(SystemField.CLASSIFICATION))
                .count();
        int target = config.oikumene().targetCount();
        if (!config.keep().keepsSystems() && (chosen.size() > target || chosen.size() + unknown < target)) {
            problems.add("the Oikumene has " + members.size() + " systems instead of "
                    + config.oikumene().targetCount());
        }
        if (members.stream().noneMatch(member -> member.id().equals(chart.capitalId()))) {
            problems.add("the capital " + chart.capitalId() + " is not a system of the Oikumene");
        }
        Pair centre = SpiralGalaxy.centre(config.stars());
        chosen.stream()
                .filter(member -> centre.distanceTo(member.x(), member.y())
                        <= config.oikumene().coreExclusionRadius())
                .forEach(member -> problems.add(describe(member) + " is of the Oikumene but lies in the core"));
    }

    static String describe(StarSystem system) {
        return "system " + system.name() + " (" + system.id() + ")";
    }
}
