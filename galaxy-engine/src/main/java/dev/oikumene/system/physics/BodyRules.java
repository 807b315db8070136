package dev.oikumene.system.physics;

import dev.oikumene.kernel.Numbers;
import dev.oikumene.model.Bodies;
import dev.oikumene.model.Planet;
import dev.oikumene.model.Star;
import dev.oikumene.model.StarSystem;
import java.util.ArrayList;
import java.util.List;

/** The invariants of a charted system's bodies. The comparisons are written so that a NaN breaks them. */
public final class BodyRules {
    /** How far clouds and terrain may move a temperature from what light and air give, as a share. */
    private static final double CLIMATE_TOLERANCE = 0.1;

    private static final double DIAMETER_TOLERANCE_KM = 10;
    private static final int WATER_TOLERANCE_PERCENT = 5;
    /** Temperature digits 2n and 2n + 1 lie between entries n and n + 1. */
    private static final double[] CELSIUS_EDGES = {-273, -50, 0, 10, 30, 50, 80, Double.POSITIVE_INFINITY};

    private static final double ZERO_CELSIUS_KELVIN = 273.15;

    private final List<String> broken = new ArrayList<>();

    private BodyRules() {}

    /** One sentence for each rule that is broken; none for a sound system. */
    public static List<String> broken(StarSystem profile, Bodies bodies) {
        BodyRules rules = new BodyRules();
        rules.checkStar("The star", bodies.star());
        bodies.companion().ifPresent(companion -> rules.checkStar("The companion", companion.star()));
        rules.checkOrbits(bodies);
        rules.require(
                bodies.station() == SystemForge.hasStation(profile),
                bodies.station()
                        ? "There is a station, but no starport of class A or B."
                        : "The starport is of class A or B, but has no station.");
        if (bodies.mainWorld() >= 0 && bodies.mainWorld() < bodies.planets().size()) {
            Planet world = bodies.planets().get(bodies.mainWorld());
            rules.checkProfile(profile.planetary(), world);
            rules.checkSetting(bodies, world);
        } else {
            rules.broken.add("No planet is the main world.");
        }
        return List.copyOf(rules.broken);
    }

    private void checkStar(String subject, Star star) {
        if (!(star.mass() > 0 && star.luminosity() > 0 && star.radius() > 0 && star.age() >= 0)) {
            broken.add(subject + " has an impossible mass, luminosity, radius or age.");
        } else if (star.type() != Star.Type.NEUTRON) {
            if (!(star.age() <= StarPhysics.lifetime(star.mass()))) {
                broken.add(subject + " is older than its lifetime.");
            }
            if (star.type() != StarPhysics.type(star.mass())) {
                broken.add(subject + " has a class that does not suit its mass.");
            }
        }
    }

    private void checkOrbits(Bodies bodies) {
        require(bodies.planets().size() <= SystemOutline.MOST_PLANETS, "There are more than 12 planets.");
        double previous = 0;
        boolean ascending = true;
        for (Planet planet : bodies.planets()) {
            ascending &= planet.orbit() > previous;
            previous = planet.orbit();
        }
        require(ascending, "The orbits do not ascend from the star.");
        require(
                bodies.companion().isEmpty() || bodies.companion().get().separation() > previous,
                "The companion lies among the planets.");
        for (Bodies.Band field : bodies.asteroidFields()) {
            require(field.inner() > 0 && field.inner() < field.outer(), "An asteroid field has impossible edges.");
        }
    }

    private void checkProfile(StarSystem.Planetary digits, Planet world) {
        double diameter = world.radius() * MainWorld.EARTH_DIAMETER_KM;
        boolean asteroid = digits.size() == 0;
        require(
                asteroid
                        ? diameter >= MainWorld.LEAST_ASTEROID_KM && diameter <= MainWorld.MOST_ASTEROID_KM
                        : Math.abs(diameter - (double) digits.size() * MainWorld.KM_PER_SIZE) <= DIAMETER_TOLERANCE_KM,
                "The main world's diameter contradicts its size digit.");
        require(
                asteroid == (world.type() == Planet.Type.ASTEROID)
                        && world.type() != Planet.Type.GAS_GIANT
                        && world.type() != Planet.Type.ICE_GIANT,
                "The main world's type contradicts its size digit.");
        require(world.atmosphere() == digits.atmosphere(), "The main world's air contradicts its atmosphere digit.");
        int band = Numbers.clamp(digits.temperature() / 2, 0, CELSIUS_EDGES.length - 2);
        double celsius = world.temperature() - ZERO_CELSIUS_KELVIN;
        require(
                celsius >= CELSIUS_EDGES[band] && celsius <= CELSIUS_EDGES[band + 1],
                "The main world's temperature is outside its profile's band.");
        require(
                world.water() >= 0
                        && world.water() <= 100
                        && Math.abs(world.water() - 10L * digits.hydrography()) <= WATER_TOLERANCE_PERCENT,
                "The main world's water contradicts its hydrography digit.");
    }

    private void checkSetting(Bodies bodies, Planet world) {
        Star star = bodies.star();
        double expected = PlanetClimate.kelvin(world.orbit() / Math.sqrt(star.luminosity()), world.atmosphere());
        require(
                Math.abs(world.temperature() / expected - 1) <= CLIMATE_TOLERANCE,
                "The main world's orbit cannot give its temperature.");
        require(world.orbit() >= StarPhysics.nearestOrbit(star), "The main world is too near its star to survive.");
        require(
                world.type() != Planet.Type.EARTHLIKE
                        || (world.orbit() >= bodies.habitableZone().inner()
                                && world.orbit() <= bodies.habitableZone().outer()),
                "The main world is Earth-like outside the habitable zone.");
        require(
                !MainWorld.isLiving(world.atmosphere(), world.water()) || StarPhysics.isLongLived(star),
                "The main world has breathable air and water, but its star is not a long-lived one.");
        require(
                star.type() != Star.Type.NEUTRON || world.atmosphere() <= 1,
                "The main world has kept its air through a supernova.");
    }

    private void require(boolean holds, String otherwise) {
        if (!holds) {
            broken.add(otherwise);
        }
    }
}
