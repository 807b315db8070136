package dev.oikumene.model;

/**
 * A system of the 1984 generator.
 *
 * @param index from 0 to 255 within its galaxy
 * @param techLevel from 1 to 15, as the game showed it
 * @param population in hundreds of millions
 * @param productivity in millions of credits
 * @param radius in kilometres
 */
public record LegacySystem(
        int index,
        String name,
        int x,
        int y,
        Economy economy,
        Government government,
        int techLevel,
        int population,
        int productivity,
        int radius) {
    /** In the order of the generator's codes. */
    public enum Economy {
        RICH_INDUSTRIAL,
        AVERAGE_INDUSTRIAL,
        POOR_INDUSTRIAL,
        MAINLY_INDUSTRIAL,
        MAINLY_AGRICULTURAL,
        RICH_AGRICULTURAL,
        AVERAGE_AGRICULTURAL,
        POOR_AGRICULTURAL
    }

    /** In the order of the generator's codes. */
    public enum Government {
        ANARCHY,
        FEUDAL,
        MULTI_GOVERNMENT,
        DICTATORSHIP,
        COMMUNIST,
        CONFEDERACY,
        DEMOCRACY,
        CORPORATE_STATE
    }
}
