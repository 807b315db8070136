package dev.oikumene.galaxy.profile;

import dev.oikumene.model.Hazard;
import dev.oikumene.model.Star;
import dev.oikumene.model.StarSystem;
import dev.oikumene.model.fields.SystemField;
import java.util.ArrayList;
import java.util.List;

/** Reads a system's hazards off its profile, its crowding and its star. */
public final class Hazards {
    private static final Hazard[] ALL = Hazard.values();
    /** Red dwarfs calm down with age. In billions of years. */
    private static final double FLARING_AGE = 4;
    /** So many passing stars shake a system's comets loose. */
    private static final int JOSTLING_NEIGHBOURS = 100;

    private Hazards() {}

    /** The system with its hazards. */
    public static StarSystem mark(StarSystem system, Star star) {
        return SystemField.HAZARDS.with(system, of(system, star));
    }

    public static List<Hazard> of(StarSystem system, Star star) {
        return of(system.attributes(), system.planetary(), system.density(), star);
    }

    public static List<Hazard> of(
            StarSystem.Attributes ratings, StarSystem.Planetary world, StarSystem.Density density, Star star) {
        List<Hazard> hazards = new ArrayList<>(4);
        for (Hazard hazard : ALL) {
            if (holds(hazard, ratings, world, density, star)) {
                hazards.add(hazard);
            }
        }
        if (hazards.isEmpty() && ratings.environment() < 0) {
            hazards.add(ofTheLand(ratings, world));
        }
        return hazards;
    }

    public static boolean irradiates(Star star) {
        return star.type() == Star.Type.O || star.type() == Star.Type.B || star.type() == Star.Type.NEUTRON;
    }

    private static boolean holds(
            Hazard hazard,
            StarSystem.Attributes ratings,
            StarSystem.Planetary world,
            StarSystem.Density density,
            Star star) {
        boolean hostile = ratings.environment() < 0;
        int air = world.atmosphere();
        int heat = world.temperature();
        int water = world.hydrography();
        return switch (hazard) {
            case RADIATION -> (hostile && density.environmentPenalty() <= -3) || irradiates(star);
            case FLARES -> hostile && star.type() == Star.Type.M && star.age() < FLARING_AGE;
            case METEORS -> hostile && density.neighborCount() >= JOSTLING_NEIGHBOURS;
            case VACUUM -> air == 0;
            case THIN_AIR -> air >= 1 && air <= 3;
            case TOXIC_AIR -> air == 10 || air >= 14;
            case CORROSIVE_AIR -> air >= 11 && air <= 13;
            case ICE -> heat <= 3 && water > 0;
            case COLD -> heat <= 3 && water == 0;
            case HEAT -> heat >= 10;
            case DROUGHT -> air >= 2 && heat > 3 && water == 0;
            case STORMS -> hostile && (air == 8 || air == 9) && heat >= 6 && water >= 5;
            case QUAKES, PLAGUE, PREDATORS -> false;
        };
    }

    /** With no other hazard the world has breathable air and open water, so it lives. */
    private static Hazard ofTheLand(StarSystem.Attributes ratings, StarSystem.Planetary world) {
        if (world.temperature() >= 8) {
            return Hazard.PLAGUE;
        }
        return ratings.resources() >= 0 ? Hazard.PREDATORS : Hazard.QUAKES;
    }
}
