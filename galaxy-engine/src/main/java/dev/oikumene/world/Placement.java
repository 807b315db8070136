package dev.oikumene.world;

import static java.util.Objects.requireNonNull;

import dev.oikumene.config.GalaxyConfig;
import dev.oikumene.config.WorldConfig;
import dev.oikumene.galaxy.Gazetteer;
import dev.oikumene.galaxy.release.VersionedChart;
import dev.oikumene.kernel.Numbers;
import dev.oikumene.kernel.Seed;
import dev.oikumene.model.Bodies;
import dev.oikumene.model.Chart;
import dev.oikumene.model.GalaxyException;
import dev.oikumene.model.Planet;
import dev.oikumene.model.Point;
import dev.oikumene.model.StarSystem;
import dev.oikumene.system.ChartedSystems;
import java.util.Comparator;
import java.util.Optional;
import java.util.function.Function;

/**
 * Which planet of a galaxy a world is the surface of.
 *
 * @param number the planet's, counted from the star
 */
public record Placement(World world, StarSystem system, int number, Planet planet) {
    private static final double EARTH_RADIUS_KM = 6371;

    public static Placement find(WorldConfig config, VersionedChart content) {
        GalaxyConfig galaxy = content.config();
        Chart chart = content.chart();
        String query = requireNonNull(config.system());
        StarSystem system = query.strip().equalsIgnoreCase("habitable")
                ? habitable(content)
                        .orElseThrow(
                                () -> new GalaxyException(
                                        "system is habitable, but no main world of this galaxy is Earth-like. Name a system instead."))
                : Gazetteer.find(chart, query);
        Bodies bodies = bodiesOf(content).apply(system);
        int number = config.planet() == null ? bodies.mainWorld() + 1 : config.planet();
        if (number > bodies.planets().size()) {
            throw new GalaxyException("planet is " + number + ", but " + system.name() + " has only "
                    + bodies.planets().size() + ".");
        }
        Planet planet = bodies.planets().get(number - 1);
        if (planet.type() == Planet.Type.GAS_GIANT || planet.type() == Planet.Type.ICE_GIANT) {
            throw new GalaxyException("planet " + number + " of " + system.name()
                    + " is a giant, and has no surface. galaxy:inspect lists the others.");
        }
        Seed seed = Seed.of(config.seed() == null ? galaxy.seed() : config.seed())
                .derive("worlds")
                .at(system.x(), system.y())
                .derive(number);
        Conditions conditions = new Conditions(
                planet.water() / 100.0,
                planet.temperature(),
                planet.atmosphere(),
                Numbers.round(planet.radius() * EARTH_RADIUS_KM, 0));
        return new Placement(
                new World(config, seed, conditions, WorldProfile.of(system, number == bodies.mainWorld() + 1)),
                system,
                number,
                planet);
    }

    /** The Earth-like main world nearest the capital, unless a kept release had chosen another. */
    public static Optional<StarSystem> habitable(VersionedChart content) {
        Function<StarSystem, Bodies> bodiesOf = bodiesOf(content);
        Point capital = Gazetteer.find(content.chart(), "capital").position();
        Point chosen = content.provenance().habitable().orElse(capital);
        return content.chart().systems().stream()
                .sorted(Comparator.comparingDouble(system -> system.position().equals(chosen)
                        ? -1
                        : system.position().distanceTo(capital)))
                .filter(system -> {
                    Bodies bodies = bodiesOf.apply(system);
                    return bodies.planets().get(bodies.mainWorld()).type() == Planet.Type.EARTHLIKE;
                })
                .findFirst();
    }

    /** Bodies follow from the seed, so a galaxy that was stored without them still has them. */
    private static Function<StarSystem, Bodies> bodiesOf(VersionedChart content) {
        ChartedSystems contents = new ChartedSystems(content.config());
        return system -> content.chart().bodiesOf(system).orElseGet(() -> contents.bodies(system));
    }
}
