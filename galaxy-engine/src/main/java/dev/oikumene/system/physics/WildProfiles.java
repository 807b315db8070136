package dev.oikumene.system.physics;

import dev.oikumene.galaxy.profile.Economy;
import dev.oikumene.galaxy.profile.Hazards;
import dev.oikumene.galaxy.profile.TradeCodes;
import dev.oikumene.model.Bodies;
import dev.oikumene.model.Planet;
import dev.oikumene.model.Site;
import dev.oikumene.model.Star;
import dev.oikumene.model.StarSystem;
import dev.oikumene.model.SystemProfile;
import java.util.Comparator;
import java.util.Optional;
import java.util.stream.IntStream;

/** Reads a frontier system's profile off its bodies: the reverse of {@link MainWorld}. It rolls no dice. */
public final class WildProfiles {
    private static final StarSystem.Civilization NOBODY = new StarSystem.Civilization(0, 0, 0, 0, 0);
    private static final StarSystem.Density UNCROWDED = new StarSystem.Density(0, 0);

    // What each digit takes from the environment.
    // Digit:                              0  1  2  3  4  5  6  7  8  9 10 11 12 13 14 15
    private static final int[] AIR_HARM = {2, 2, 1, 1, 0, 0, 0, 0, 0, 0, 2, 3, 3, 3, 2, 2};
    private static final int[] HEAT_HARM = {2, 2, 1, 1, 0, 0, 0, 0, 0, 0, 1, 1, 2, 3, 4, 4};
    private static final int RADIATION_HARM = 2;

    /** A star's resources are -3, and 1 more for each of these metallicities that it reaches. */
    private static final double[] METAL_STEPS = {0.004, 0.009, 0.018, 0.028};

    private WildProfiles() {}

    /** Of the kindest solid planet, and the largest among equals; else of the first asteroid field; else of nothing. */
    public static Optional<SystemProfile> of(Site site, String name, Bodies bodies) {
        Comparator<Planet> kinder = Comparator.comparingInt((Planet planet) -> kindness(digits(planet), bodies.star()))
                .thenComparingDouble(Planet::radius);
        return IntStream.range(0, bodies.planets().size())
                .filter(index -> !bodies.planets().get(index).type().isGiant())
                .boxed()
                .max(Comparator.comparing(bodies.planets()::get, kinder).thenComparing(Comparator.reverseOrder()))
                .map(index -> {
                    Planet planet = bodies.planets().get(index);
                    return profile(site, name, bodies, index, digits(planet), oreIn(planet));
                })
                .or(() -> bodies.asteroidFields().stream()
                        .findFirst()
                        .map(field -> profile(site, name, bodies, -1, digits(field, bodies.star()), 0)));
    }

    private static SystemProfile profile(
            Site site, String name, Bodies bodies, int mainWorld, StarSystem.Planetary world, int ore) {
        int resources = ore - 3 + Math.min(2, bodies.asteroidFields().size());
        for (double step : METAL_STEPS) {
            resources += bodies.star().metallicity() >= step ? 1 : 0;
        }
        StarSystem.Attributes ratings =
                new StarSystem.Attributes(0, Math.max(-4, kindness(world, bodies.star())), resources);
        return new SystemProfile(
                site,
                name,
                mainWorld,
                SystemProfile.Habitation.UNINHABITED,
                ratings,
                world,
                NOBODY,
                TradeCodes.of(ratings, world, NOBODY),
                Economy.of(ratings, NOBODY),
                Hazards.of(ratings, world, UNCROWDED, bodies.star()));
    }

    private static StarSystem.Planetary digits(Planet planet) {
        int size = (int) Math.round(planet.radius() * MainWorld.EARTH_DIAMETER_KM / MainWorld.KM_PER_SIZE);
        return new StarSystem.Planetary(
                Math.min(10, size),
                planet.atmosphere(),
                MainWorld.temperatureDigit(planet.temperature()),
                (planet.water() + 5) / 10);
    }

    private static StarSystem.Planetary digits(Bodies.Band field, Star star) {
        double kelvin = PlanetClimate.bareKelvin(star.luminosity(), (field.inner() + field.outer()) / 2);
        return new StarSystem.Planetary(0, 0, MainWorld.temperatureDigit(kelvin), 0);
    }

    /** The environment, but without a floor, so that it tells lethal worlds apart. */
    private static int kindness(StarSystem.Planetary world, Star star) {
        int air = world.atmosphere();
        int heat = world.temperature();
        int water = world.hydrography();
        int harm =
                AIR_HARM[air] + HEAT_HARM[heat] + count(water == 0) + (Hazards.irradiates(star) ? RADIATION_HARM : 0);
        if (harm > 0) {
            return -harm;
        }
        boolean someSeas = water >= 4 && water <= 9;
        return count(someSeas)
                + count(someSeas && (air == 6 || air == 7))
                + count(someSeas && (heat == 6 || heat == 7))
                + count(air == 6 && (water == 6 || water == 7));
    }

    /** A planet that is dense for its size is rich in metals. */
    private static int oreIn(Planet planet) {
        double density = planet.mass() / PlanetFormation.usualMass(planet.radius());
        return count(density > 1.1) - count(density < 0.9);
    }

    private static int count(boolean holds) {
        return holds ? 1 : 0;
    }
}
