package dev.oikumene.galaxy.profile;

import static dev.oikumene.kernel.Numbers.clamp;

import dev.oikumene.config.ProfileConfig;
import dev.oikumene.kernel.Dice;
import dev.oikumene.model.Classification;
import dev.oikumene.model.StarSystem;

/** Rolls one system's profile. Call the three methods in order: they share a stream. */
final class ProfileDice {
    private static final int CLASS_A = 5;
    private static final int STRICTEST_SAFE_LAW = 8;
    private static final int CAPITALS_LEAST_TECHNOLOGY = 3;

    private final Dice dice;
    private final Classification classification;
    private final ProfileConfig config;
    private final boolean foremost;
    private final boolean viable;

    ProfileDice(Dice dice, Classification classification, boolean founder, ProfileConfig config) {
        this.dice = dice;
        this.classification = classification;
        this.config = config;
        foremost = founder && config.foremostCapital();
        viable = classification == Classification.LOST_COLONY && config.viableColonies();
    }

    StarSystem.Attributes attributes(int densityPenalty) {
        int technology = technology(dice.fate());
        int environment = environment(dice.fate() + densityPenalty);
        return new StarSystem.Attributes(technology, environment, dice.fate());
    }

    StarSystem.Planetary planetary(StarSystem.Attributes attributes) {
        boolean mild = attributes.environment() >= 0;
        int size = size(twoDice(), mild);
        int atmosphere = atmosphere(twoDice(), size, mild);
        int temperature = temperature(twoDice(), atmosphere, mild);
        return new StarSystem.Planetary(
                size, atmosphere, temperature, hydrography(twoDice(), size, atmosphere, temperature, mild));
    }

    StarSystem.Civilization civilization(StarSystem.Attributes attributes, StarSystem.Planetary world) {
        int population = population(twoDice(), attributes, world);
        if (population == 0) {
            return new StarSystem.Civilization(0, 0, 0, 0, 0);
        }
        int starport = starport(attributes.technology(), population);
        int government = government(twoDice() + population - 7, attributes.technology(), population);
        int factions = factions(dice.roll(1, 3), government, population);
        return new StarSystem.Civilization(population, starport, government, factions, lawLevel(twoDice(), government));
    }

    private int technology(int fate) {
        int technology = config.shapedRolls()
                ? ShapedRolls.technology(fate, classification, config)
                : ClassBias.technology(fate, classification, config);
        return foremost ? Math.max(technology, CAPITALS_LEAST_TECHNOLOGY) : technology;
    }

    /** People chose these places, so they are the kindest that their crowding allows. */
    private int environment(int rolled) {
        if (foremost) {
            return Math.max(rolled, 0);
        }
        return viable && rolled < -2 ? ProfileRules.fold(rolled, -2, -1) : rolled;
    }

    private int size(int roll, boolean mild) {
        return mild
                ? clamp(roll - 2, config.mildMinSize(), config.mildMaxSize())
                : viable ? ProfileRules.fold(roll - 2, 4, 10) : roll - 2;
    }

    private int atmosphere(int roll, int size, boolean mild) {
        int atmosphere = ProfileRules.atmosphere(roll, size, mild);
        if (viable) {
            return ProfileRules.fold(atmosphere, 4, 9);
        }
        return config.plausibleWorlds() && !mild ? Plausibility.atmosphere(atmosphere, size) : atmosphere;
    }

    private int temperature(int roll, int atmosphere, boolean mild) {
        int temperature = config.plausibleWorlds() && atmosphere <= 1 && !mild
                ? roll - 2
                : ProfileRules.temperature(roll, atmosphere, mild);
        return viable ? ProfileRules.fold(temperature, 3, 9) : temperature;
    }

    private int hydrography(int roll, int size, int atmosphere, int temperature, boolean mild) {
        int water = ProfileRules.hydrography(roll, size, atmosphere, temperature, mild);
        if (viable) {
            return ProfileRules.fold(water, 1, 9);
        }
        return config.plausibleWorlds() && !mild ? Plausibility.hydrography(water, atmosphere, temperature) : water;
    }

    private int population(int roll, StarSystem.Attributes ratings, StarSystem.Planetary world) {
        int rolled = config.shapedRolls()
                ? ShapedRolls.population(roll, classification, ratings, world, config)
                : ProfileRules.population(roll, ratings.environment() + ratings.resources());
        if (foremost) {
            return ShapedRolls.capitalPopulation(config);
        }
        return ClassBias.population(
                viable ? Math.min(rolled, ShapedRolls.colonyCeiling(ratings.technology())) : rolled,
                classification,
                config);
    }

    private int starport(int technology, int population) {
        int starport = ProfileRules.starport(() -> dice.roll(3, 6), technology, population);
        if (foremost) {
            return CLASS_A;
        }
        return config.plausibleSocieties() ? Plausibility.starport(starport, classification, technology) : starport;
    }

    private int government(int rolled, int technology, int population) {
        int government = config.plausibleSocieties()
                ? Plausibility.government(rolled, classification, technology, population)
                : clamp(rolled, 0, 15);
        return foremost ? Plausibility.sovereign(government) : government;
    }

    private int factions(int roll, int government, int population) {
        int factions = ProfileRules.factions(roll, government);
        return config.plausibleSocieties() ? Plausibility.factions(factions, population) : factions;
    }

    private int lawLevel(int roll, int government) {
        int law = config.plausibleSocieties()
                ? Plausibility.lawLevel(roll, government)
                : clamp(roll + government - 7, 0, 15);
        return foremost ? clamp(law, 1, STRICTEST_SAFE_LAW) : law;
    }

    private int twoDice() {
        return dice.roll(2, 6);
    }
}
