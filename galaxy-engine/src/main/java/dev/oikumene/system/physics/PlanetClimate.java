package dev.oikumene.system.physics;

import dev.oikumene.kernel.Numbers;

/**
 * Heat and air. A "distance" here is an orbit over the square root of the star's luminosity: the orbit around the Sun
 * that gets the same light.
 */
final class PlanetClimate {
    /** A black body at the Earth's distance. */
    private static final double BLACK_BODY_KELVIN = 278.3;

    private static final double EARTH_ESCAPE_KM_S = 11.19;
    /** The root-mean-square speed of nitrogen at one kelvin. */
    private static final double NITROGEN_KM_S = 0.02984;
    /** Jeans's rule: a gas stays for aeons if escape takes six times its speed. */
    private static final double JEANS_FACTOR = 6;
    /** The grip of the Earth at one kelvin. */
    private static final double EARTH_GRIP = EARTH_ESCAPE_KM_S / (JEANS_FACTOR * NITROGEN_KM_S);

    /** Albedo and greenhouse together, by atmosphere digit; 0, 1, 6 and 12 fit the Moon, Mars, the Earth and Venus. */
    private static final double[] WARMING = {
        0.97, 0.94, 0.96, 0.96, 1.0, 1.0, 1.035, 1.035, 1.12, 1.12, 1.15, 1.5, 2.25, 1.8, 1.1, 1.1
    };

    private PlanetClimate() {}

    static double kelvin(double distance, int atmosphere) {
        return BLACK_BODY_KELVIN * warming(atmosphere) / Math.sqrt(distance);
    }

    /** A black body's temperature at this orbit. */
    static double bareKelvin(double luminosity, double orbit) {
        return BLACK_BODY_KELVIN * Math.sqrt(Math.sqrt(luminosity) / orbit);
    }

    /** Where a world with this air has this temperature. */
    static double distance(double kelvin, int atmosphere) {
        double root = BLACK_BODY_KELVIN * warming(atmosphere) / kelvin;
        return root * root;
    }

    /** How firmly a body holds nitrogen; below 1 it loses its air. Mass and radius are in the Earth's. */
    static double grip(double mass, double radius, double kelvin) {
        return EARTH_GRIP * Math.sqrt(mass / (radius * kelvin));
    }

    /** Whether the grip is at least 1, without its root and division. */
    static boolean keepsAir(double mass, double radius, double kelvin) {
        return EARTH_GRIP * EARTH_GRIP * mass >= radius * kelvin;
    }

    static double warming(int atmosphere) {
        return WARMING[Numbers.clamp(atmosphere, 0, WARMING.length - 1)];
    }
}
