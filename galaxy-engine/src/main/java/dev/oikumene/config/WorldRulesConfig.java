package dev.oikumene.config;

/** The rules that make a world one place at every zoom level. */
public record WorldRulesConfig(
        @Setting(
                value = "false",
                edition2 = "true",
                doc = "The strategy map has the globe's land and sea, and no river of it climbs.")
        boolean strategyMapOnGlobe,

        @Setting(
                value = "false",
                edition2 = "true",
                doc = "No player can walk to more than twice the land of another, counting those who share it.")
        boolean fairLand,

        @Setting(value = "false", edition2 = "true", doc = "The continent is a part of the globe, with detail added.")
        boolean continentOnGlobe,

        @Setting(
                value = "false",
                edition2 = "true",
                doc = "Towns and roads follow population and technology, and realms follow government and factions.")
        boolean settlementFromProfile,

        @Setting(value = "false", edition2 = "true", doc = "Borders follow rivers and ridges.")
        boolean naturalBorders,

        @Setting(
                value = "false",
                edition2 = "true",
                doc = "Biomes, plants and creatures follow air, water and temperature.")
        boolean biomesFromClimate,

        @Setting(value = "false", edition2 = "true", doc = "Deposits follow the system's resources.")
        boolean depositsFromResources,

        @Setting(
                value = "false",
                edition2 = "true",
                doc = "No place or species has a common given name, or a well-known name from fiction.")
        boolean screenFamiliarNames) {

    static final WorldRulesConfig NONE = new WorldRulesConfig(false, false, false, false, false, false, false, false);
}
