package dev.oikumene.system.physics;

import dev.oikumene.galaxy.profile.ProfileRules;
import dev.oikumene.kernel.Numbers;
import dev.oikumene.kernel.Seed;
import dev.oikumene.model.Planet;

/** Makes the planets that no profile describes. None of them is Earth-like. */
final class PlanetFormation {
    private static final int GIANT_ATMOSPHERE = 15;
    private static final int FREEZING_KELVIN = 273;
    private static final int BOILING_KELVIN = 373;
    /** Below this, ice lasts in a vacuum. */
    private static final int STABLE_ICE_KELVIN = 170;

    /** The atmosphere digits open to a world, equally likely, by how firmly it holds gas. */
    private static final int[][] AIR = {
        {0},
        {0, 1, 1, 1, 2, 3},
        {1, 2, 3, 3, 4, 5, 5, 10},
        {3, 4, 5, 6, 7, 7, 8, 9, 10, 10, 11, 12},
        {7, 8, 9, 10, 10, 11, 12, 13, 14, 15}
    };

    private static final int[] SCORCHED_AIR = {1, 10, 11, 11, 12, 13};
    private static final int[] FROZEN_AIR = {0, 1, 1, 2, 3, 10};

    private PlanetFormation() {}

    static Planet at(SystemOutline system, int index) {
        Seed seed = BodySalt.PLANET.child(system.seed(), index);
        double orbit = system.orbit(index, seed);
        double bare = PlanetClimate.bareKelvin(system.star().luminosity(), orbit);
        boolean icy = orbit > system.frostLine();
        // Gas giants need metals for a core and a heavy disc; a few of each kind wander inward.
        double plenty = Math.min(1.5, system.star().metallicity() * 50)
                * Math.min(1, 0.35 + system.star().mass());
        double gas = plenty * (icy ? 0.4 : 0.03);
        double kind = BodySalt.KIND.unit(seed);
        if (kind < gas + (icy ? 0.28 : 0.03)) {
            return giant(seed, orbit, bare, kind < gas);
        }
        return solid(seed, orbit, bare, icy);
    }

    /** Larger worlds are squeezed denser: mass goes as the radius to the 3.5. */
    static double usualMass(double radius) {
        return radius * radius * radius * Math.sqrt(radius);
    }

    static double rockyMass(Seed seed, double radius) {
        double mass = usualMass(radius) * BodySalt.DENSITY.between(seed, 0.8, 1.2);
        return Math.max(0.000001, Numbers.round(mass, 3 + 3 * Numbers.below(mass, 0.1)));
    }

    static boolean isEarthlike(double radius, int kelvin, int atmosphere, int water) {
        return radius >= 0.6
                && ProfileRules.isBreathable(atmosphere)
                && kelvin > FREEZING_KELVIN
                && kelvin <= 303
                && water >= 35
                && water <= 85;
    }

    /** A solid planet with these figures, given its type, moons and rings. */
    static Planet finish(Seed seed, double orbit, double mass, double radius, int kelvin, int atmosphere, int water) {
        Planet.Type type = Planet.Type.ROCKY;
        if (isEarthlike(radius, kelvin, atmosphere, water)) {
            type = Planet.Type.EARTHLIKE;
        } else if (atmosphere >= 2 && water >= 55 && kelvin > FREEZING_KELVIN - 20) {
            type = Planet.Type.OCEAN;
        } else if (atmosphere >= 2 && water < 15 && kelvin > STABLE_ICE_KELVIN) {
            type = Planet.Type.DESERT;
        }
        double luck = BodySalt.MOONS.unit(seed);
        int moons = (int) (luck * luck * (1 + 2 * radius));
        boolean rings = BodySalt.RINGS.unit(seed) < 0.05 * radius;
        return new Planet(orbit, type, mass, radius, kelvin, atmosphere, water, moons, rings);
    }

    private static Planet giant(Seed seed, double orbit, double bare, boolean gas) {
        double size = BodySalt.SIZE.unit(seed);
        double mass = gas ? 50 + 250 * size + 1200 * size * size * size * size : 10 + 20 * size;
        double radius =
                (gas ? 8.5 + 3.5 * Math.sqrt(size) : 3.4 + 1.5 * size) * BodySalt.DENSITY.between(seed, 0.92, 1.08);
        // Near the star, tides strip a giant of its moons and rings.
        double room = bare < 130 ? 1 : 130 * 130 / (bare * bare);
        return new Planet(
                orbit,
                gas ? Planet.Type.GAS_GIANT : Planet.Type.ICE_GIANT,
                Numbers.round(mass, 1),
                Numbers.round(radius, 2),
                kelvin(seed, bare, GIANT_ATMOSPHERE),
                GIANT_ATMOSPHERE,
                0,
                (int) (room * (gas ? BodySalt.MOONS.whole(seed, 3, 24) : BodySalt.MOONS.whole(seed, 1, 12))),
                BodySalt.RINGS.unit(seed) < 0.1 + 0.35 * room);
    }

    private static Planet solid(Seed seed, double orbit, double bare, boolean icy) {
        double size = BodySalt.SIZE.unit(seed);
        double radius = Numbers.round(0.18 + size * (0.7 + size * (icy ? 0.4 : 0.9)), 3);
        double mass = rockyMass(seed, radius);
        int atmosphere = atmosphere(seed, mass, radius, bare);
        int kelvin = kelvin(seed, bare, atmosphere);
        if (atmosphere > 0 && !PlanetClimate.keepsAir(mass, radius, kelvin)) {
            atmosphere = 0;
            kelvin = kelvin(seed, bare, 0);
        }
        int water = water(seed, kelvin, atmosphere);
        if (isEarthlike(radius, kelvin, atmosphere, water)) {
            // Earth-likes are placed on purpose, so an accidental one floods or dries.
            water = water >= 60 ? 88 + (water - 60) / 3 : water - 35;
        }
        return finish(seed, orbit, mass, radius, kelvin, atmosphere, water);
    }

    private static int atmosphere(Seed seed, double mass, double radius, double bareKelvin) {
        double grip = PlanetClimate.grip(mass, radius, bareKelvin);
        int[] choices = AIR[Math.min(AIR.length - 1, (int) grip)];
        if (grip >= 2 && bareKelvin > 340) {
            choices = SCORCHED_AIR;
        } else if (grip >= 2 && bareKelvin < 120) {
            choices = FROZEN_AIR;
        }
        return choices[BodySalt.AIR.whole(seed, 0, choices.length - 1)];
    }

    private static int water(Seed seed, int kelvin, int atmosphere) {
        if (kelvin >= (atmosphere == 0 ? STABLE_ICE_KELVIN : atmosphere == 1 ? FREEZING_KELVIN : BOILING_KELVIN)) {
            return 0;
        }
        int cover = Numbers.clamp(BodySalt.WATER.whole(seed, -15, 110), 0, 100);
        return atmosphere <= 3 && kelvin >= STABLE_ICE_KELVIN ? cover / 4 : cover;
    }

    private static int kelvin(Seed seed, double bare, int atmosphere) {
        return (int) (0.5 + bare * PlanetClimate.warming(atmosphere) * BodySalt.CLIMATE.between(seed, 0.97, 1.03));
    }
}
