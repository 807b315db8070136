package dev.oikumene.view.world;

import dev.oikumene.kernel.Numbers;
import dev.oikumene.world.continent.model.Land;
import dev.oikumene.world.continent.model.Whereabouts;
import dev.oikumene.world.terrain.GlobePlace;
import java.util.ArrayList;
import java.util.List;

/** The edge of a continent's map, on its globe. */
public final class ContinentMark {
    private static final int COLOUR = 0xFFD23F;
    private static final int STEPS_PER_SIDE = 12;

    /** East and south of the centre, clockwise from the north-west. */
    private static final int[][] CORNERS = {{-1, -1}, {1, -1}, {1, 1}, {-1, 1}};

    private ContinentMark() {}

    /** Nothing if it is no part of a globe. */
    public static List<MapMark> of(Land land, String product) {
        Whereabouts where = land.whereabouts();
        if (where == null) {
            return List.of();
        }
        double half = land.plan().extentKm() / 2;
        List<GlobePlace> edge = new ArrayList<>();
        for (int side = 0; side < CORNERS.length; side++) {
            int[] from = CORNERS[side];
            int[] to = CORNERS[(side + 1) % CORNERS.length];
            for (int step = 0; step < STEPS_PER_SIDE; step++) {
                double along = (double) step / STEPS_PER_SIDE;
                edge.add(where.centre()
                        .offset(
                                half * Numbers.lerp(from[0], to[0], along),
                                half * Numbers.lerp(from[1], to[1], along),
                                land.plan().conditions().radiusKm()));
            }
        }
        String title = "The continent, at " + where.centre().describe();
        return List.of(new MapMark(product, "Continent", title, COLOUR, where.centre(), edge));
    }
}
