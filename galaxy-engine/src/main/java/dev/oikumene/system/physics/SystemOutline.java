package dev.oikumene.system.physics;

import dev.oikumene.kernel.Numbers;
import dev.oikumene.kernel.Seed;
import dev.oikumene.model.Bodies;
import dev.oikumene.model.Star;

/**
 * A system before its planets are made: enough to make any one of them alone.
 *
 * @param firstOrbit the innermost planet's nominal orbit, in astronomical units
 * @param orbitRatio of each nominal orbit to the one inside it
 */
public record SystemOutline(
        Seed seed,
        Star star,
        Bodies.Band habitableZone,
        double frostLine,
        int planetCount,
        double firstOrbit,
        double orbitRatio) {
    static final int MOST_PLANETS = 12;
    /** How far an orbit strays from the nominal one; too little for two to cross. */
    private static final double JITTER = 0.1;

    /** Orbits scale with the square root of the luminosity, as the zones do, so dim stars have warm planets too. */
    static SystemOutline of(Seed system, Star star) {
        double first = Math.max(
                Math.sqrt(star.luminosity()) * BodySalt.FIRST_ORBIT.between(system, 0.12, 0.7),
                StarPhysics.nearestOrbit(star) * (1 + 2 * JITTER));
        double ratio = BodySalt.ORBIT_RATIO.between(system, 1.45, 2.05);
        int count = fitting(star, first, ratio, wanted(system, star));
        return new SystemOutline(
                system, star, StarPhysics.habitableZone(star), StarPhysics.frostLine(star), count, first, ratio);
    }

    /** The index that a main world at this orbit takes. */
    int slotOf(double orbit) {
        int slot = 0;
        for (double inner = orbit / orbitRatio; inner >= firstOrbit && slot < planetCount - 1; inner /= orbitRatio) {
            slot++;
        }
        return slot;
    }

    /** The same ladder of orbits, slid so that this slot lies at this orbit. */
    SystemOutline through(int slot, double orbit) {
        double first = orbit;
        for (int i = 0; i < slot; i++) {
            first /= orbitRatio;
        }
        int count = Math.max(slot + 1, fitting(star, first, orbitRatio, planetCount));
        return new SystemOutline(seed, star, habitableZone, frostLine, count, first, orbitRatio);
    }

    double orbit(int index, Seed planet) {
        double orbit = firstOrbit * BodySalt.ORBIT.between(planet, 1 - JITTER, 1 + JITTER);
        for (int i = 0; i < index; i++) {
            orbit *= orbitRatio;
        }
        return StarPhysics.roundOrbit(orbit);
    }

    /** Metals make planets, and few outlast a supernova. */
    private static int wanted(Seed system, Star star) {
        double chance = star.type() == Star.Type.NEUTRON ? 0.15 : 0.3 + 0.7 * Math.min(1, star.metallicity() / 0.03);
        int count = 0;
        for (int i = 0; i < MOST_PLANETS; i++) {
            count += Numbers.below(BodySalt.PLANET_COUNT.child(system, i).unit(), chance * (1 - 0.07 * i));
        }
        return count;
    }

    private static int fitting(Star star, double first, double ratio, int wanted) {
        double edge = StarPhysics.farthestOrbit(star);
        int count = 0;
        for (double orbit = first; count < wanted && orbit <= edge; orbit *= ratio) {
            count++;
        }
        return count;
    }
}
