package dev.oikumene.galaxy.profile;

import static dev.oikumene.kernel.Numbers.clamp;
import static dev.oikumene.model.fields.SystemField.ATMOSPHERE;
import static dev.oikumene.model.fields.SystemField.ENVIRONMENT;
import static dev.oikumene.model.fields.SystemField.FACTIONS;
import static dev.oikumene.model.fields.SystemField.GOVERNMENT;
import static dev.oikumene.model.fields.SystemField.HYDROGRAPHY;
import static dev.oikumene.model.fields.SystemField.LAW_LEVEL;
import static dev.oikumene.model.fields.SystemField.POPULATION;
import static dev.oikumene.model.fields.SystemField.RESOURCES;
import static dev.oikumene.model.fields.SystemField.SIZE;
import static dev.oikumene.model.fields.SystemField.STARPORT;
import static dev.oikumene.model.fields.SystemField.TECHNOLOGY;
import static dev.oikumene.model.fields.SystemField.TEMPERATURE;

import dev.oikumene.config.ProfileConfig;
import dev.oikumene.model.Classification;
import dev.oikumene.model.StarSystem;
import dev.oikumene.model.fields.SystemField;

/** Rolls one system's profile. Call the three methods in order: they share a stream. */
final class ProfileDice {

    private static final int STRICTEST_SAFE_LAW = 8;
    private static final int CAPITALS_LEAST_TECHNOLOGY = 3;

    private final RecordedDice dice;
    private final Referee referee;
    private final Classification classification;
    private final ProfileConfig config;
    private final boolean foremost;
    private final boolean viable;

    /** Has the last word on each digit, before the later ones are rolled from it. */
    @FunctionalInterface
    interface Referee {
        Referee NONE = (field, rolled) -> rolled;

        int decide(SystemField field, int rolled);
    }

    ProfileDice(
            RecordedDice dice, Referee referee, Classification classification, boolean founder, ProfileConfig config) {
        this.dice = dice;
        this.referee = referee;
        this.classification = classification;
        this.config = config;
        foremost = founder && classification == Classification.OIKUMENE && config.foremostCapital();
        viable = classification == Classification.LOST_COLONY && config.viableColonies();
    }

    StarSystem.Attributes attributes(int densityPenalty) {
        int technology = referee.decide(TECHNOLOGY, technology(dice.fate(TECHNOLOGY)));
        int environment = referee.decide(ENVIRONMENT, environment(dice.fate(ENVIRONMENT) + densityPenalty));
        return new StarSystem.Attributes(technology, environment, referee.decide(RESOURCES, dice.fate(RESOURCES)));
    }

    StarSystem.Planetary planetary(StarSystem.Attributes attributes) {
        boolean mild = attributes.environment() >= 0;
        int size = referee.decide(SIZE, size(dice.twoDice(SIZE), mild));
        int air = referee.decide(ATMOSPHERE, atmosphere(dice.twoDice(ATMOSPHERE), size, mild));
        int heat = referee.decide(TEMPERATURE, temperature(dice.twoDice(TEMPERATURE), air, mild));
        int water = referee.decide(HYDROGRAPHY, hydrography(dice.twoDice(HYDROGRAPHY), size, air, heat, mild));
        return new StarSystem.Planetary(size, air, heat, water);
    }

    StarSystem.Civilization civilization(StarSystem.Attributes attributes, StarSystem.Planetary world) {
        int technology = attributes.technology();
        int people = referee.decide(POPULATION, population(dice.twoDice(POPULATION), attributes, world));
        if (people == 0) {
            return new StarSystem.Civilization(
                    0,
                    referee.decide(STARPORT, 0),
                    referee.decide(GOVERNMENT, 0),
                    referee.decide(FACTIONS, 0),
                    referee.decide(LAW_LEVEL, 0));
        }
        int starport = referee.decide(STARPORT, starport(technology, people));
        int government =
                referee.decide(GOVERNMENT, government(dice.twoDice(GOVERNMENT) + people - 7, technology, people));
        int factions = referee.decide(FACTIONS, factions(dice.roll(FACTIONS, 1, 3), government, people));
        int law = referee.decide(LAW_LEVEL, lawLevel(dice.twoDice(LAW_LEVEL), government));
        return new StarSystem.Civilization(people, starport, government, factions, law);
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
            return ProfileRules.fold(atmosphere, ProfileRules.LEAST_BREATHABLE, ProfileRules.MOST_BREATHABLE);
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
        int starport = ProfileRules.starport(dice.ladder(), technology, population);
        if (foremost) {
            return ProfileRules.CLASS_A;
        }
        return config.plausibleSocieties() ? Plausibility.starport(starport, classification, technology) : starport;
    }

    private int government(int rolled, int technology, int population) {
        int government = config.plausibleSocieties()
                ? Plausibility.government(rolled, classification == Classification.OIKUMENE, technology, population)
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
}
