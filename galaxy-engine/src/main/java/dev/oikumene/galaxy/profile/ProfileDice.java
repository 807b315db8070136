package dev.oikumene.galaxy.profile;

import static dev.oikumene.kernel.Numbers.clamp;

import dev.oikumene.config.ProfileConfig;
import dev.oikumene.kernel.Dice;
import dev.oikumene.model.Classification;
import dev.oikumene.model.StarSystem;

/** Rolls one system's profile. Call the three methods in order: they share a stream. */
final class ProfileDice {
    private final Dice dice;
    private final Classification classification;
    private final ProfileConfig config;

    ProfileDice(Dice dice, Classification classification, ProfileConfig config) {
        this.dice = dice;
        this.classification = classification;
        this.config = config;
    }

    StarSystem.Attributes attributes(int densityPenalty) {
        int technology = ClassBias.technology(dice.fate(), classification, config);
        int environment = dice.fate() + densityPenalty;
        return new StarSystem.Attributes(technology, environment, dice.fate());
    }

    StarSystem.Planetary planetary(StarSystem.Attributes attributes) {
        boolean mild = attributes.environment() >= 0;
        int size = twoDice() - 2;
        size = mild ? clamp(size, config.mildMinSize(), config.mildMaxSize()) : size;
        int atmosphere = ProfileRules.atmosphere(twoDice(), size, mild);
        int temperature = ProfileRules.temperature(twoDice(), atmosphere, mild);
        int hydrography = ProfileRules.hydrography(twoDice(), size, atmosphere, temperature, mild);
        return new StarSystem.Planetary(size, atmosphere, temperature, hydrography);
    }

    StarSystem.Civilization civilization(StarSystem.Attributes attributes) {
        int rolled = ProfileRules.population(twoDice(), attributes.environment() + attributes.resources());
        int population = ClassBias.population(rolled, classification, config);
        if (population == 0) {
            return new StarSystem.Civilization(0, 0, 0, 0, 0);
        }
        int starport = ProfileRules.starport(() -> dice.roll(3, 6), attributes.technology(), population);
        int government = clamp(twoDice() + population - 7, 0, 15);
        int factions = ProfileRules.factions(dice.roll(1, 3), government);
        int lawLevel = clamp(twoDice() + government - 7, 0, 15);
        return new StarSystem.Civilization(population, starport, government, factions, lawLevel);
    }

    private int twoDice() {
        return dice.roll(2, 6);
    }
}
