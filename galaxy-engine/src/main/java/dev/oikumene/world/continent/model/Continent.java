package dev.oikumene.world.continent.model;

import java.util.List;

/**
 * A whole continent.
 *
 * @param effective the land's cover as the influences leave it
 */
public record Continent(
        Land land,
        Politics politics,
        List<Road> roads,
        List<Feature> features,
        List<Label> labels,
        List<Influence> influences,
        Cover effective) {
    public ContinentPlan plan() {
        return land.plan();
    }
}
