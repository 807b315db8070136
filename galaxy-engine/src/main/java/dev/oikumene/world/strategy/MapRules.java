package dev.oikumene.world.strategy;

import dev.oikumene.config.WorldRulesConfig;
import dev.oikumene.world.Conditions;
import dev.oikumene.world.Habitat;

/**
 * What a world's rules and its planet ask of a map.
 *
 * @param onGlobe whether the tiles are the globe's ground
 * @param sea whether there is one, so that a start needs a coast
 * @param rivers whether there are rivers and lakes, so that a start needs one
 * @param living whether plants and animals may be on the map
 */
public record MapRules(boolean onGlobe, boolean fairLand, boolean sea, boolean rivers, boolean living) {
    public static MapRules of(WorldRulesConfig rules, Conditions planet) {
        return rules.strategyMapOnGlobe()
                ? new MapRules(
                        true,
                        rules.fairLand(),
                        planet.oceanShare() > 0,
                        planet.hasOpenWater(),
                        Habitat.of(planet) == Habitat.LIVING)
                : new MapRules(false, rules.fairLand(), true, true, true);
    }
}
