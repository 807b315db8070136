package dev.oikumene.model;

/**
 * A star. Mass, luminosity and radius are in the Sun's.
 *
 * @param temperature in kelvin
 * @param colour as 0xRRGGBB
 * @param age in billions of years
 * @param metallicity the share of its mass in heavy elements; the Sun's is about 0.02
 */
public record Star(
        Type type,
        double mass,
        double luminosity,
        int temperature,
        double radius,
        int colour,
        double age,
        double metallicity) {
    /** The spectral classes from hottest to coolest, and then remnants. */
    public enum Type {
        O,
        B,
        A,
        F,
        G,
        K,
        M,
        L,
        T,
        NEUTRON;

        /** As written in JSON and SQL. */
        public String label() {
            return this == NEUTRON ? "neutron" : name();
        }
    }
}
