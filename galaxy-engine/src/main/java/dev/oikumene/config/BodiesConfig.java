package dev.oikumene.config;

/** The stars and planets in each system. */
public record BodiesConfig(
        @Setting(
                value = "true",
                doc = "Whether charted systems get stars, planets and stations. No other layer depends on it.")
        boolean enabled,

        @Setting(
                value = "0.08",
                min = 0.01,
                max = 1,
                doc = "Least mass of a star, in Suns. Below 0.08 there are brown dwarfs.")
        double minStarMass,

        @Setting(
                value = "0.08",
                min = 0.08,
                max = 1,
                doc = "Least mass of a star that warms a living world, in Suns. 0.46 rules out red dwarfs.")
        double minLivingStarMass,

        @Setting(value = "0.3", min = 0, max = 1, doc = "Share of systems that have a second star.")
        double binaryShare,

        @Setting(
                value = "0.5",
                min = 0,
                max = 1,
                doc = "Share of stars born with 8 Suns or more that are now neutron stars.")
        double neutronShare,

        @Setting(
                value = "0.1",
                min = 0,
                max = 1,
                doc = "Chance of an asteroid field outside each planet's orbit; tripled just inside a giant's.")
        double asteroidFieldChance,

        @Setting(
                value = "0",
                edition2 = "0.72",
                min = 0,
                max = 1,
                doc = "Share of the Oikumene that was settled for its star, which is then of class F, G or K.")
        double oikumeneSunlikeShare) {
    /** With edition 1's rules. */
    public BodiesConfig(
            boolean enabled,
            double minStarMass,
            double minLivingStarMass,
            double binaryShare,
            double neutronShare,
            double asteroidFieldChance) {
        this(enabled, minStarMass, minLivingStarMass, binaryShare, neutronShare, asteroidFieldChance, 0);
    }
}
