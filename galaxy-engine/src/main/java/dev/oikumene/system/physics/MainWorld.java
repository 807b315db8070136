package dev.oikumene.system.physics;

import dev.oikumene.galaxy.profile.ProfileRules;
import dev.oikumene.kernel.Numbers;
import dev.oikumene.kernel.Seed;
import dev.oikumene.model.Planet;
import dev.oikumene.model.Star;
import dev.oikumene.model.StarSystem;

/** A world whose surface is chosen first, and whose orbit is then solved for. */
record MainWorld(Seed seed, double radius, int kelvin, int atmosphere, int water) {
    static final double EARTH_DIAMETER_KM = 12_742;
    static final int KM_PER_SIZE = 1600;
    static final int LEAST_ASTEROID_KM = 200;
    static final int MOST_ASTEROID_KM = 800;

    /** Temperature digit d lies between entries d and d + 1. */
    private static final int[] KELVIN_EDGES = {
        120, 180, 223, 248, 273, 278, 283, 293, 303, 313, 323, 338, 353, 373, 410, 460, 520
    };

    static MainWorld of(Seed system, StarSystem.Planetary digits) {
        Seed seed = BodySalt.MAIN_WORLD.child(system, 0);
        double diameter = digits.size() <= 0
                ? BodySalt.SIZE.between(seed, LEAST_ASTEROID_KM + 5, MOST_ASTEROID_KM - 5)
                : digits.size() * KM_PER_SIZE;
        int band = Numbers.clamp(digits.temperature(), 0, KELVIN_EDGES.length - 2);
        int water = digits.hydrography() <= 0 ? 0 : 10 * digits.hydrography() + BodySalt.WATER.whole(seed, -4, 4);
        return new MainWorld(
                seed,
                Numbers.round(diameter / EARTH_DIAMETER_KM, 4),
                BodySalt.CLIMATE.whole(seed, KELVIN_EDGES[band] + 1, KELVIN_EDGES[band + 1] - 1),
                digits.atmosphere(),
                Math.min(100, water));
    }

    static int temperatureDigit(double kelvin) {
        int digit = 0;
        while (digit < KELVIN_EDGES.length - 2 && kelvin > KELVIN_EDGES[digit + 1]) {
            digit++;
        }
        return digit;
    }

    static MainWorld earthlike(Seed system) {
        Seed seed = BodySalt.MAIN_WORLD.child(system, 0);
        return new MainWorld(
                seed,
                Numbers.round(BodySalt.SIZE.between(seed, 0.8, 1.35), 3),
                BodySalt.CLIMATE.whole(seed, 278, 300),
                BodySalt.AIR.whole(seed, 5, 8),
                BodySalt.WATER.whole(seed, 40, 85));
    }

    /** Breathable air over water is the work of life, which takes aeons. */
    static boolean isLiving(int atmosphere, int water) {
        return ProfileRules.isBreathable(atmosphere) && water > 0;
    }

    boolean isLiving() {
        return isLiving(atmosphere, water);
    }

    /** Whether the orbit it needs exists around this star, and its air could have lasted there. */
    boolean fits(Star star) {
        double orbit = orbit(star);
        return orbit >= StarPhysics.nearestOrbit(star)
                && orbit <= StarPhysics.farthestOrbit(star)
                && (star.type() != Star.Type.NEUTRON || atmosphere <= 1);
    }

    Planet around(Star star) {
        double mass = PlanetFormation.rockyMass(seed, radius);
        if (radius * EARTH_DIAMETER_KM <= MOST_ASTEROID_KM) {
            return new Planet(orbit(star), Planet.Type.ASTEROID, mass, radius, kelvin, atmosphere, water, 0, false);
        }
        return PlanetFormation.finish(seed, orbit(star), mass, radius, kelvin, atmosphere, water);
    }

    private double orbit(Star star) {
        double distance = PlanetClimate.distance(kelvin, atmosphere) * BodySalt.ORBIT.between(seed, 0.95, 1.05);
        if (PlanetFormation.isEarthlike(radius, kelvin, atmosphere, water)) {
            // Just inside the habitable zone's edges; clouds make up the difference.
            distance = Numbers.clamp(distance, 0.96, 1.36);
        }
        return StarPhysics.roundOrbit(distance * Math.sqrt(star.luminosity()));
    }
}
