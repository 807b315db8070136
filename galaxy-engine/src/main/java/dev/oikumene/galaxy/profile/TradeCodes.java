package dev.oikumene.galaxy.profile;

import dev.oikumene.model.StarSystem;
import dev.oikumene.model.TradeCode;
import java.util.ArrayList;
import java.util.List;

/** Reads a world's trade codes off its profile. */
public final class TradeCodes {
    private static final TradeCode[] ALL = TradeCode.values();

    private TradeCodes() {}

    public static List<TradeCode> of(
            StarSystem.Attributes ratings, StarSystem.Planetary world, StarSystem.Civilization people) {
        List<TradeCode> codes = new ArrayList<>();
        for (TradeCode code : ALL) {
            if (holds(code, ratings, world, people)) {
                codes.add(code);
            }
        }
        return codes;
    }

    private static boolean holds(
            TradeCode code, StarSystem.Attributes ratings, StarSystem.Planetary world, StarSystem.Civilization people) {
        int air = world.atmosphere();
        int water = world.hydrography();
        int population = people.population();
        return switch (code) {
            case AGRICULTURAL -> in(air, 4, 8) && in(water, 4, 8) && in(population, 5, 7);
            case ASTEROID -> world.size() == 0 && air == 0 && water == 0;
            case BARREN -> population == 0;
            case DANGEROUS -> air >= 10 || (population >= 1 && isUnruly(people));
            case DESERT -> air >= 2 && water == 0;
            case GARDEN -> world.size() >= 5 && in(air, 4, 9) && in(water, 4, 8);
            case HIGH_POPULATION -> population >= 9;
            case HIGH_TECH -> population >= 1 && ratings.technology() == 4;
            case ICE_CAPPED -> air <= 1 && water >= 1;
            case INDUSTRIAL -> (air <= 2 || air == 4 || air == 7 || air == 9) && population >= 9;
            case LOW_POPULATION -> in(population, 1, 3);
            case LOW_TECH -> population >= 1 && ratings.technology() <= -2;
            case NON_AGRICULTURAL -> air <= 3 && water <= 3 && population >= 6;
            case NON_INDUSTRIAL -> in(population, 4, 6);
            case POOR -> ratings.resources() <= -2;
            case RICH -> (air == 6 || air == 8) && in(population, 6, 8) && ratings.resources() >= 1;
            case STRANGE_OCEANS -> air >= 10 && water >= 1;
            case VACUUM -> air == 0;
            case WATER_WORLD -> water == 10;
        };
    }

    private static boolean isUnruly(StarSystem.Civilization people) {
        int government = people.government();
        return government == 0
                || government == 7
                || government == 10
                || people.lawLevel() == 0
                || people.lawLevel() >= 9;
    }

    private static boolean in(int value, int min, int max) {
        return value >= min && value <= max;
    }
}
