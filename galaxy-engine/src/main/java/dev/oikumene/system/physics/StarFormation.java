package dev.oikumene.system.physics;

import dev.oikumene.config.BodiesConfig;
import dev.oikumene.kernel.Numbers;
import dev.oikumene.kernel.Seed;
import dev.oikumene.model.Bodies;
import dev.oikumene.model.Star;
import java.util.Optional;

/** Draws stars from Salpeter's mass function. */
final class StarFormation {
    private static final double LEAST_SUNLIKE_MASS = 0.5;
    private static final double MOST_SUNLIKE_MASS = 1.2;
    private static final double LEAST_COLLAPSING_MASS = 8;
    /** 12 km, in Suns. */
    private static final double NEUTRON_RADIUS = 0.000017;
    /** Leaves room for rounding, and for a companion of nearly the same mass. */
    private static final double MOST_LIFE_SPENT = 0.95;

    private final BodiesConfig config;

    StarFormation(BodiesConfig config) {
        this.config = config;
    }

    Star primary(Seed system, StellarRegion region) {
        double mass = MassFunction.mass(config.minStarMass(), BodySalt.STAR_MASS.unit(system));
        if (mass >= LEAST_COLLAPSING_MASS && BodySalt.COLLAPSE.unit(system) < config.neutronShare()) {
            return neutron(system, region);
        }
        return shining(system, region, mass);
    }

    boolean suitsLife(Star star) {
        return StarPhysics.isLongLived(star) && star.mass() >= config.minLivingStarMass();
    }

    /** Stands in for a primary that cannot hold the main world: the same law, cut to the stars that suit life. */
    Star longLived(Seed system, StellarRegion region) {
        double least = Math.max(config.minStarMass(), config.minLivingStarMass());
        double share = 1 - StrictMath.pow(least / StarPhysics.MOST_LONG_LIVED_MASS, MassFunction.EXPONENT);
        return shining(system, region, MassFunction.mass(least, share * BodySalt.HOST_MASS.unit(system)));
    }

    /** The star that settlers chose a system for, if they did: one like the Sun. */
    Optional<Star> sunlike(Seed system, StellarRegion region) {
        if (BodySalt.SETTLED.unit(system) >= config.oikumeneSunlikeShare()) {
            return Optional.empty();
        }
        double least = Math.max(LEAST_SUNLIKE_MASS, Math.max(config.minStarMass(), config.minLivingStarMass()));
        return Optional.of(shining(
                system, region, Numbers.round(BodySalt.HOST_MASS.between(system, least, MOST_SUNLIKE_MASS), 4)));
    }

    /** A lighter star of the same birth, too far beyond the outermost orbit to disturb it. */
    Optional<Bodies.Companion> companion(Seed system, Star primary, double outermost) {
        if (BodySalt.BINARY.unit(system) >= config.binaryShare()) {
            return Optional.empty();
        }
        double most = primary.mass();
        while (StarPhysics.lifetime(most) < primary.age()) {
            most *= 0.9;
        }
        double mass =
                Numbers.round(BodySalt.COMPANION_MASS.between(system, Math.min(config.minStarMass(), most), most), 4);
        double age = Math.min(primary.age(), Numbers.round(StarPhysics.lifetime(mass) - 0.0001, 4));
        double spread = BodySalt.SEPARATION.unit(system);
        double separation = Math.max(1, 4 * outermost) * (1 + 30 * spread * spread * spread);
        return Optional.of(new Bodies.Companion(
                StarPhysics.shining(mass, age, primary.metallicity()), Numbers.round(separation, 1)));
    }

    private static Star shining(Seed system, StellarRegion region, double mass) {
        double oldest = Math.min(region.age(), MOST_LIFE_SPENT * StarPhysics.lifetime(mass));
        return StarPhysics.shining(mass, age(system, oldest), metallicity(system, region));
    }

    private static Star neutron(Seed system, StellarRegion region) {
        int kelvin = 1000 * BodySalt.REMNANT_HEAT.whole(system, 200, 900);
        double heat = (double) kelvin / StarPhysics.SUN_KELVIN;
        double rootLuminosity = NEUTRON_RADIUS * heat * heat;
        return new Star(
                Star.Type.NEUTRON,
                Numbers.round(BodySalt.REMNANT_MASS.between(system, 1.2, 2.1), 2),
                Numbers.round(rootLuminosity * rootLuminosity, 6),
                kelvin,
                NEUTRON_RADIUS,
                StarPhysics.colour(kelvin),
                age(system, region.age()),
                metallicity(system, region));
    }

    private static double age(Seed system, double oldest) {
        return Numbers.round(oldest * BodySalt.STAR_AGE.between(system, 0.3, 1), oldest < 1 ? 4 : 2);
    }

    private static double metallicity(Seed system, StellarRegion region) {
        return Numbers.round(region.metallicity() * BodySalt.STAR_METALS.between(system, 0.5, 1.5), 4);
    }
}
