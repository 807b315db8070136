package dev.oikumene.system.physics;

import dev.oikumene.kernel.Numbers;
import dev.oikumene.model.Bodies;
import dev.oikumene.model.Star;

/** What follows from a star's mass. Masses, luminosities and radii are in Suns, distances in astronomical units. */
final class StarPhysics {
    static final double LEAST_FUSING_MASS = 0.08;
    /** The heaviest F star, which lasts 3.6 billion years. */
    static final double MOST_LONG_LIVED_MASS = 1.4;

    static final int SUN_KELVIN = 5772;

    private static final double SUN_RADIUS_AU = 0.00465;
    private static final double BROWN_DWARF_RADIUS = 0.1;
    private static final double SHORTEST_LIFE_GYR = 0.003;

    private static final int[] COLOUR_KELVIN = {800, 1500, 2500, 3500, 4500, 5800, 7000, 10_000, 20_000, 40_000};
    private static final int[] COLOURS = {
        0x9c2a4a, 0xe0521e, 0xff9a4a, 0xffc080, 0xffdcb0, 0xfff3e0, 0xf5f3ff, 0xcfdcff, 0xadc4ff, 0x9bb4ff
    };

    private StarPhysics() {}

    /** A star that has not collapsed. The mass has been rounded already. */
    static Star shining(double mass, double age, double metallicity) {
        double luminosity = luminosity(mass);
        double radius = radius(mass);
        int kelvin = (int) Math.round(SUN_KELVIN * Math.sqrt(Math.sqrt(luminosity) / radius));
        return new Star(
                type(mass),
                mass,
                Numbers.round(luminosity, luminosity < 1 ? 6 : 2),
                kelvin,
                Numbers.round(radius, 3),
                colour(kelvin),
                age,
                metallicity);
    }

    static Star.Type type(double mass) {
        if (mass < LEAST_FUSING_MASS) {
            return mass > 0.013 ? Star.Type.L : Star.Type.T;
        }
        if (mass <= 0.8) {
            return mass > 0.45 ? Star.Type.K : Star.Type.M;
        }
        if (mass <= MOST_LONG_LIVED_MASS) {
            return mass > 1.04 ? Star.Type.F : Star.Type.G;
        }
        return mass > 16 ? Star.Type.O : mass > 2.1 ? Star.Type.B : Star.Type.A;
    }

    /** In billions of years: the fuel over the rate at which it burns. */
    static double lifetime(double mass) {
        return Math.max(SHORTEST_LIFE_GYR, 10 * mass / luminosity(mass));
    }

    static boolean isLongLived(Star star) {
        return star.type() != Star.Type.NEUTRON
                && star.mass() >= LEAST_FUSING_MASS
                && star.mass() <= MOST_LONG_LIVED_MASS;
    }

    /** From 1.1 times the Earth's sunlight down to 0.53 times. */
    static Bodies.Band habitableZone(Star star) {
        return new Bodies.Band(
                roundOrbit(Math.sqrt(star.luminosity() / 1.1)), roundOrbit(Math.sqrt(star.luminosity() / 0.53)));
    }

    static double frostLine(Star star) {
        return roundOrbit(2.7 * Math.sqrt(star.luminosity()));
    }

    /** Tides break up a planet within three of the star's radii. */
    static double nearestOrbit(Star star) {
        return 3 * SUN_RADIUS_AU * Math.max(BROWN_DWARF_RADIUS, star.radius());
    }

    /** The edge of the disc that the planets formed in. */
    static double farthestOrbit(Star star) {
        return 120 * Math.sqrt(star.mass());
    }

    /** Keeps at least three significant digits. */
    static double roundOrbit(double orbit) {
        return Numbers.round(
                orbit, 3 + Numbers.below(orbit, 1) + Numbers.below(orbit, 0.1) + Numbers.below(orbit, 0.01));
    }

    static int colour(int kelvin) {
        int above = 1;
        while (above < COLOURS.length - 1 && COLOUR_KELVIN[above] < kelvin) {
            above++;
        }
        int span = COLOUR_KELVIN[above] - COLOUR_KELVIN[above - 1];
        double share = Numbers.clamp((double) (kelvin - COLOUR_KELVIN[above - 1]) / span, 0, 1);
        int colour = 0;
        for (int shift = 0; shift <= 16; shift += 8) {
            double channel = Numbers.lerp((COLOURS[above - 1] >> shift) & 255, (COLOURS[above] >> shift) & 255, share);
            colour |= (int) (channel + 0.5) << shift;
        }
        return colour;
    }

    // The exponents are sixteenths, here and for the radius, so that square roots can stand in for a slow pow.
    private static double luminosity(double mass) {
        double squared = mass * mass;
        if (mass < 0.43) {
            double fourthRoot = Math.sqrt(Math.sqrt(mass));
            return 0.24 * squared * fourthRoot * Math.sqrt(Math.sqrt(fourthRoot));
        }
        return mass < 2 ? squared * squared : Math.min(1.415 * squared * mass * Math.sqrt(mass), 32_000 * mass);
    }

    private static double radius(double mass) {
        double root = Math.sqrt(mass);
        double fourthRoot = Math.sqrt(root);
        double sixteenthRoot = Math.sqrt(Math.sqrt(fourthRoot));
        return Math.max(BROWN_DWARF_RADIUS, root * sixteenthRoot * (mass < 1 ? fourthRoot : 1));
    }
}
