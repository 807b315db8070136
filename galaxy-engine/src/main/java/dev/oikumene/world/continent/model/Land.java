package dev.oikumene.world.continent.model;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Polygon;

/**
 * A continent before people.
 *
 * @param masses the mainland and the islands, largest first: valid, disjoint, with lakes inside them. A cell is sea
 *     exactly if its centre lies in none.
 * @param whereabouts null if it is no part of a globe
 */
public record Land(
        ContinentPlan plan,
        Geography geography,
        Heights heights,
        List<Polygon> masses,
        Waters waters,
        Cover cover,
        @Nullable Whereabouts whereabouts) {}
