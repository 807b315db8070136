package dev.oikumene.galaxy.profile;

import dev.oikumene.kernel.Numbers;
import dev.oikumene.model.Classification;

/** Mends digits that the dice allow and sense does not. A digit that makes sense is left as it is. */
final class Plausibility {
    /** The thickest air that a world can hold, by its size from 0. */
    private static final int[] MOST_AIR = {0, 1, 3};

    private static final int THAWED = 4;
    private static final int BOILING = 13;
    private static final int FIRST_EXOTIC_AIR = 10;

    // What each government is instead. The columns are the digits.
    // Government:                         0  1  2  3  4  5  6  7  8  9  10  11  12  13  14  15
    private static final int[] UNLETTERED = {0, 3, 2, 3, 2, 13, 7, 7, 10, 11, 10, 11, 12, 13, 13, 7};
    private static final int[] A_VILLAGE = {0, 1, 2, 3, 2, 5, 6, 10, 13, 11, 10, 11, 12, 13, 14, 15};
    private static final int CAPTIVE = 6;
    private static final int BALKANISED = 7;
    private static final int CIVIL_SERVICE = 8;
    private static final int CHARISMATIC_DICTATOR = 10;
    private static final int THEOCRACY = 13;
    private static final int MOST_IN_A_VILLAGE = 3;
    private static final int LAST_BEFORE_INDUSTRY = -3;

    private Plausibility() {}

    static int atmosphere(int rolled, int size) {
        return size < MOST_AIR.length ? Math.min(rolled, MOST_AIR[size]) : rolled;
    }

    /** Without air only ice lasts, thin air holds shallow seas, and under ordinary air none outlasts boiling. */
    static int hydrography(int rolled, int atmosphere, int temperature) {
        if (temperature >= (atmosphere <= 1 ? THAWED : BOILING) && atmosphere < FIRST_EXOTIC_AIR) {
            return 0;
        }
        return atmosphere <= 3 && temperature >= THAWED ? rolled / 2 : rolled;
    }

    /** The Oikumene lives by its ships, and nobody clears a landing field before they can build an engine. */
    static int starport(int rolled, Classification classification, int technology) {
        return technology <= LAST_BEFORE_INDUSTRY
                ? 0
                : classification == Classification.OIKUMENE ? Math.max(rolled, ProfileRules.CLASS_D) : rolled;
    }

    /** {@code rolled} may lie outside 0 to 15: it is folded back, where clamping would make most small worlds anarchies. */
    static int government(int rolled, boolean known, int technology, int population) {
        int government = rolled > 15 ? 30 - rolled : Math.abs(rolled);
        government = technology <= LAST_BEFORE_INDUSTRY ? UNLETTERED[government] : government;
        government = population <= MOST_IN_A_VILLAGE ? A_VILLAGE[government] : government;
        // Nobody rules a world that nobody knows of.
        return government == CAPTIVE && !known ? THEOCRACY : government;
    }

    /** A capital is neither another's captive, nor divided, nor one leader's following. */
    static int sovereign(int government) {
        return government == CAPTIVE || government == BALKANISED || government == CHARISMATIC_DICTATOR
                ? CIVIL_SERVICE
                : government;
    }

    static int factions(int rolled, int population) {
        return Numbers.clamp(rolled, 1, population);
    }

    /** The government's digit counts half, or most great worlds would be police states. Whoever governs makes some laws. */
    static int lawLevel(int roll, int government) {
        return government == 0 ? roll / 8 : Math.max(1, roll + government / 2 - 5);
    }
}
