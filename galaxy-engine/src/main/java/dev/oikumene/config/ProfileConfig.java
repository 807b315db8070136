package dev.oikumene.config;

/** How the dice for a system's profile are biased. */
public record ProfileConfig(
        @Setting(value = "8", min = 0, max = 100, doc = "Percentage of the Beyond that is lost colonies.")
        int lostColonyPercent,

        @Setting(value = "7", min = 0, max = 100, doc = "Percentage of the Beyond that is hidden enclaves.")
        int hiddenEnclavePercent,

        @Setting(value = "1", min = -4, max = 4, doc = "Least technology in the Oikumene.")
        int oikumeneMinTechnology,

        @Setting(value = "6", min = 1, max = 12, doc = "Least population digit in the Oikumene.")
        int oikumeneMinPopulation,

        @Setting(value = "-2", min = -4, max = 4, doc = "Highest technology of a lost colony.")
        int lostColonyMaxTechnology,

        @Setting(value = "2", min = -4, max = 4, doc = "Least technology of a hidden enclave.")
        int hiddenEnclaveMinTechnology,

        @Setting(value = "4", min = 1, max = 12, doc = "Highest population digit of a hidden enclave.")
        int hiddenEnclaveMaxPopulation,

        @Setting(
                value = "4",
                min = 0,
                max = 10,
                doc = "Least size of a mild world: one whose environment is 0 or better.")
        int mildMinSize,

        @Setting(value = "10", min = 0, max = 10, doc = "Greatest size of a mild world.")
        int mildMaxSize,

        @Setting(
                value = "false",
                edition2 = "true",
                doc = "Technology and population spread out from a class's bounds, instead of piling up on them.")
        boolean shapedRolls,

        @Setting(
                value = "false",
                edition2 = "true",
                doc = "The capital is mild, has starport A and has the most people.")
        boolean foremostCapital,

        @Setting(
                value = "false",
                edition2 = "true",
                doc = "Lost colonies have air, water and a climate that their technology can live with.")
        boolean viableColonies,

        @Setting(
                value = "false",
                edition2 = "true",
                doc = "Small worlds hold little air, airless ones can be hot, and water boils.")
        boolean plausibleWorlds,

        @Setting(
                value = "false",
                edition2 = "true",
                doc = "Ports, governments, factions and law suit a people's numbers and technology.")
        boolean plausibleSocieties) {
    /** With edition 1's rules. */
    public ProfileConfig(
            int lostColonyPercent,
            int hiddenEnclavePercent,
            int oikumeneMinTechnology,
            int oikumeneMinPopulation,
            int lostColonyMaxTechnology,
            int hiddenEnclaveMinTechnology,
            int hiddenEnclaveMaxPopulation,
            int mildMinSize,
            int mildMaxSize) {
        this(
                lostColonyPercent,
                hiddenEnclavePercent,
                oikumeneMinTechnology,
                oikumeneMinPopulation,
                lostColonyMaxTechnology,
                hiddenEnclaveMinTechnology,
                hiddenEnclaveMaxPopulation,
                mildMinSize,
                mildMaxSize,
                false,
                false,
                false,
                false,
                false);
    }
}
