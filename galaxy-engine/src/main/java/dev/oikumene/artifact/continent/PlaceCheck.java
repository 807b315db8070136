package dev.oikumene.artifact.continent;

import dev.oikumene.artifact.product.StoredWorld;
import dev.oikumene.config.ContinentConfig;
import dev.oikumene.config.GlobeConfig;
import dev.oikumene.format.png.Png;
import dev.oikumene.world.continent.land.GlobeAgreement;
import dev.oikumene.world.continent.land.GlobeChart;
import dev.oikumene.world.continent.model.GlobePlace;
import dev.oikumene.world.continent.model.Land;
import dev.oikumene.world.continent.model.Whereabouts;
import dev.oikumene.world.globe.GlobeMaps;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;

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
        GlobeConfig maps = stored.config().globe();
        if (maps != null) {
            stored.sibling("globe")
                    .ifPresent(globe -> problems.addAll(GlobeAgreement.withMaps(
                            land,
                            where,
                            chart(
                                    globe,
                                    "height.png",
                                    maps.mapWidth(),
                                    steps -> (steps - GlobeMaps.SHORE) * GlobeMaps.METRES_PER_STEP),
                            chart(globe, "moisture.png", maps.mapWidth(), steps -> steps / GlobeMaps.FULL))));
        }
        return problems;
    }

    private static GlobeChart chart(StoredWorld globe, String file, int width, DoubleUnaryOperator unit) {
        byte[] samples = globe.read(file, in -> Png.readGrey16(in, width, width / 2));
        return new GlobeChart(
                width, pixel -> unit.applyAsDouble((samples[2 * pixel] & 255) << 8 | (samples[2 * pixel + 1] & 255)));
    }
}
