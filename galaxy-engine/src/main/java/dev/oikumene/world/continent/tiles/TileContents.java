package dev.oikumene.world.continent.tiles;

import dev.oikumene.kernel.Parallel;
import dev.oikumene.world.continent.model.Continent;
import dev.oikumene.world.continent.model.ContinentPlan;
import dev.oikumene.world.continent.model.Road;
import dev.oikumene.world.continent.model.Territory;
import dev.oikumene.world.continent.model.Waters;
import java.util.List;
import java.util.function.Function;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;

/** What reaches into a tile, judged by bounding boxes. Coarse levels leave out what would be too small to see. */
public record TileContents(
        List<Territory> provinces,
        List<Territory> locations,
        List<Waters.Lake> lakes,
        List<Waters.River> rivers,
        List<Road> roads) {

    /** For each of {@link Tile#ofLevel}. A row of tiles is sifted first, so that a tile looks through little. */
    public static List<TileContents> ofLevel(Continent continent, int z) {
        ContinentPlan plan = continent.plan();
        TileContents visible = visible(continent, Tile.levels(plan.size()) - 1 - z);
        int side = 1 << z;
        List<TileContents> rows = Parallel.map(side, y -> {
            Envelope row = new Tile(z, 0, y).bounds(plan);
            row.expandToInclude(new Tile(z, side - 1, y).bounds(plan));
            return visible.within(row);
        });
        return Tile.ofLevel(z).stream()
                .map(tile -> rows.get(tile.y()).within(tile.bounds(plan)))
                .toList();
    }

    private static TileContents visible(Continent continent, int coarser) {
        Waters waters = continent.land().waters();
        return new TileContents(
                continent.politics().provinces(),
                coarser <= 2 ? continent.politics().locations() : List.of(),
                waters.lakes(),
                waters.rivers().stream()
                        .filter(river -> river.order() > coarser / 2)
                        .toList(),
                continent.roads().stream()
                        .filter(road -> coarser <= 2 || road.kind() == Road.Kind.HIGHWAY)
                        .toList());
    }

    private TileContents within(Envelope bounds) {
        return new TileContents(
                within(bounds, provinces, Territory::shape),
                within(bounds, locations, Territory::shape),
                within(bounds, lakes, Waters.Lake::shore),
                within(bounds, rivers, Waters.River::course),
                within(bounds, roads, Road::course));
    }

    private static <T> List<T> within(Envelope bounds, List<T> things, Function<T, Geometry> shape) {
        return things.stream()
                .filter(thing -> bounds.intersects(shape.apply(thing).getEnvelopeInternal()))
                .toList();
    }
}
