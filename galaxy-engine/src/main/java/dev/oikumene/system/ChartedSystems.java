package dev.oikumene.system;

import dev.oikumene.config.GalaxyConfig;
import dev.oikumene.galaxy.profile.Hazards;
import dev.oikumene.kernel.Parallel;
import dev.oikumene.kernel.Seed;
import dev.oikumene.model.Asteroid;
import dev.oikumene.model.Bodies;
import dev.oikumene.model.Star;
import dev.oikumene.model.StarSystem;
import dev.oikumene.model.StationLayout;
import dev.oikumene.system.frontier.Regions;
import dev.oikumene.system.physics.SystemForge;
import dev.oikumene.system.station.StationBuilder;
import java.util.List;

/** Fills charted systems. Each part follows from the seed, a system's coordinates and its profile, and from no other system. */
public final class ChartedSystems {
    private final Seed seed;
    private final Regions regions;
    private final SystemForge forge;

    public ChartedSystems(GalaxyConfig config) {
        seed = Seed.of(config.seed()).derive("bodies");
        regions = Regions.of(config);
        forge = new SystemForge(config.bodies());
    }

    public Bodies bodies(StarSystem system) {
        return forge.charted(seedOf(system), regions.at(system.x(), system.y(), 0), system);
    }

    /** What a system holds that a release had as {@code was}, with the {@code kept} bodies. */
    public Bodies bodies(StarSystem system, StarSystem was, Bodies kept) {
        return forge.revised(seedOf(system), regions.at(system.x(), system.y(), 0), system, was, kept);
    }

    /** The primary of {@link #bodies}, without the work of the rest. */
    public Star star(StarSystem system) {
        return forge.chartedStar(seedOf(system), regions.at(system.x(), system.y(), 0), system);
    }

    /** The systems with their hazards. Those depend on the star, whether or not there are {@code bodies} to take it from. */
    public List<StarSystem> withHazards(List<StarSystem> systems, List<Bodies> bodies) {
        return Parallel.map(
                systems.size(),
                at -> Hazards.mark(
                        systems.get(at),
                        bodies.isEmpty()
                                ? star(systems.get(at))
                                : bodies.get(at).star()));
    }

    public List<Asteroid> asteroids(StarSystem system, int field, Bodies.Band band) {
        return SystemForge.asteroids(seedOf(system), field, band);
    }

    public StationLayout station(StarSystem system) {
        return StationBuilder.layout(seedOf(system), system.civilization().starport());
    }

    private Seed seedOf(StarSystem system) {
        return seed.at(system.x(), system.y());
    }
}
