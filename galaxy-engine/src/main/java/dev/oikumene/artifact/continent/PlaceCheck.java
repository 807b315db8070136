package dev.oikumene.artifact.continent;

import dev.oikumene.artifact.globe.GlobeProduct;
import dev.oikumene.artifact.product.StoredWorld;
import dev.oikumene.config.ContinentConfig;
import dev.oikumene.world.continent.land.GlobeAgreement;
import dev.oikumene.world.continent.land.GlobeChart;
import dev.oikumene.world.continent.model.Land;
import dev.oikumene.world.continent.model.Whereabouts;
import dev.oikumene.world.terrain.GlobePlace;
import java.util.ArrayList;
import java.util.List;

/** Reads a stored continent against the stored globe that it is a part of. */
final class PlaceCheck {
    private PlaceCheck() {}

    static List<String> problems(StoredWorld stored, Land land) {
        Whereabouts where = land.whereabouts();
        if (where == null) {
            return stored.config().rules().continentOnGlobe()
                    ? List.of("world.json gives no latitude and longitude")
                    : List.of();
        }
        List<String> problems = new ArrayList<>();
        ContinentConfig config = stored.config().continent();
        if (config != null && config.latitude() != null && config.longitude() != null) {
            GlobePlace chosen = new GlobePlace(config.latitude(), config.longitude()).rounded(GlobePlace.DECIMALS);
            if (!chosen.describe().equals(where.centre().describe())) {
                problems.add("it does not lie at " + chosen.describe() + ", as its configuration asks");
            }
        }
        GlobeProduct.beside(stored)
                .ifPresent(globe -> problems.addAll(GlobeAgreement.withMaps(
                        land,
                        where,
                        new GlobeChart(globe.width(), globe::metres),
                        new GlobeChart(globe.width(), globe::moisture))));
        return problems;
    }
}
