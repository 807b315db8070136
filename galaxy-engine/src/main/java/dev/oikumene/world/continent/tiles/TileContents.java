package dev.oikumene.world.continent.tiles;

import dev.oikumene.world.continent.model.Continent;
import dev.oikumene.world.continent.model.Road;
import dev.oikumene.world.continent.model.Territory;
import dev.oikumene.world.continent.model.Waters;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;

/** What reaches into a tile, judged by bounding boxes. Coarse levels leave out what would be too small to see. */
public record TileContents(
        List<Territory> provinces,
        List<Territory> locations,
        List<Waters.Lake> lakes,
        List<Waters.River> rivers,
        List<Road> roads) {

    public static TileContents of(Continent continent, Tile tile) {
        Envelope bounds = tile.bounds(continent.plan());
        int coarser = Tile.levels(continent.plan().size()) - 1 - tile.z();
        Waters waters = continent.land().waters();
        return new TileContents(
                within(bounds, continent.politics().provinces(), Territory::shape, province -> true),
                within(bounds, continent.politics().locations(), Territory::shape, location -> coarser <= 2),
                within(bounds, waters.lakes(), Waters.Lake::shore, lake -> true),
                within(bounds, waters.rivers(), Waters.River::course, river -> river.order() > coarser / 2),
                within(
                        bounds,
                        continent.roads(),
                        Road::course,
                        road -> coarser <= 2 || road.kind() == Road.Kind.HIGHWAY));
    }

    private static <T> List<T> within(
            Envelope bounds, List<T> things, Function<T, Geometry> shape, Predicate<T> visible) {
        return things.stream()
                .filter(thing -> visible.test(thing)
                        && bounds.intersects(shape.apply(thing).getEnvelopeInternal()))
                .toList();
    }
}
