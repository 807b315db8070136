package dev.oikumene.model;

import dev.oikumene.kernel.EnumText;

/**
 * A planet, or a main world that is an asteroid. Mass and radius are in the Earth's.
 *
 * @param orbit in astronomical units
 * @param temperature the surface's mean, in kelvin
 * @param atmosphere the digit that profiles use: 0 for none, 6 or 7 for one like the Earth's
 * @param water the percentage of the surface under water or ice
 */
public record Planet(
        double orbit,
        Type type,
        double mass,
        double radius,
        int temperature,
        int atmosphere,
        int water,
        int moons,
        boolean rings) {
    /** What sort of body it is. */
    public enum Type {
        ASTEROID,
        ROCKY,
        DESERT,
        OCEAN,
        EARTHLIKE,
        ICE_GIANT,
        GAS_GIANT;

        private final String label = EnumText.of(this);

        /** As written in JSON and SQL. */
        public String label() {
            return label;
        }

        /** Whether it has no surface to stand on. */
        public boolean isGiant() {
            return this == ICE_GIANT || this == GAS_GIANT;
        }
    }
}
