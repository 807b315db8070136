package dev.oikumene.artifact.continent;

import static dev.oikumene.artifact.product.ProductRows.Removal.DELETE;
import static dev.oikumene.artifact.product.ProductRows.Removal.RETIRE;

import dev.oikumene.artifact.product.ProductRows;
import dev.oikumene.artifact.product.StoredWorld;
import dev.oikumene.artifact.product.WorldFiles;
import dev.oikumene.format.json.JsonValue;
import dev.oikumene.format.sql.SqlScript;
import dev.oikumene.format.sql.SqlTable;
import dev.oikumene.kernel.EnumText;
import dev.oikumene.kernel.Numbers;
import dev.oikumene.kernel.Resources;
import dev.oikumene.world.continent.model.Continent;
import dev.oikumene.world.continent.model.Politics;
import dev.oikumene.world.continent.model.Road;
import dev.oikumene.world.continent.model.Shapes;
import dev.oikumene.world.continent.model.Territory;
import java.util.List;
import java.util.stream.Stream;

/** Territories and roads as rows for D1. Outlines stay in {@code world.json}: a database has no use for them. */
final class ContinentSql {
    private static final int VERSION = 2;
    private static final SqlTable REALMS = territories("continent_realms", 0);
    private static final SqlTable PROVINCES = territories("continent_provinces", 0, "realm_id", "neighbours");
    private static final SqlTable LOCATIONS =
            territories("continent_locations", 2, "province_id", "neighbours", "mass_id", "elevation");
    private static final SqlTable ROADS = new SqlTable(
            "continent_roads",
            List.of("world_id", "from_id", "to_id", "id", "kind", "length_km", "cost", "crossings", "course"),
            3,
            1);

    private ContinentSql() {}

    static SqlScript.Footprint write(Continent continent, String hash, WorldFiles files) {
        return files.sql(hash, rows(files.worldId(), continent));
    }

    static ProductRows read(StoredWorld stored) {
        JsonValue world = stored.json(WorldJson.FILE);
        return rows(
                stored.worldId(),
                new ContinentReader(world, Rasters.read(stored, world))
                        .read(stored.conditions(), stored.config().rules()));
    }

    private static ProductRows rows(String world, Continent continent) {
        Politics politics = continent.politics();
        List<List<Integer>> provinceNeighbours = politics.provinceNeighbours();
        List<List<Object>> realms =
                politics.realms().stream().map(realm -> row(world, realm)).toList();
        List<List<Object>> provinces = politics.provinces().stream()
                .map(province -> row(
                        world, province, province.parent(), WorldJson.ids(provinceNeighbours.get(province.id() - 1))))
                .toList();
        List<List<Object>> locations = politics.locations().stream()
                .map(location -> location(world, continent, location))
                .toList();
        List<List<Object>> roads =
                continent.roads().stream().map(road -> road(world, road)).toList();
        return new ProductRows(
                VERSION,
                Resources.text(ContinentSql.class, "schema.sql"),
                List.of(
                        new ProductRows.Table(REALMS, RETIRE, realms),
                        new ProductRows.Table(PROVINCES, RETIRE, provinces),
                        new ProductRows.Table(LOCATIONS, RETIRE, locations),
                        new ProductRows.Table(ROADS, DELETE, roads)));
    }

    private static List<Object> location(String world, Continent continent, Territory location) {
        double metres =
                continent.land().heights().metres().cells()[continent.plan().cellAt(location.seat())];
        return row(
                world,
                location,
                location.parent(),
                WorldJson.ids(continent.politics().neighbours().get(location.id() - 1)),
                location.mass(),
                metres);
    }

    private static List<Object> road(String world, Road road) {
        return List.of(
                world,
                road.from(),
                road.to(),
                road.id(),
                EnumText.of(road.kind()),
                Numbers.round(road.course().getLength(), Shapes.DECIMALS),
                road.cost(),
                road.crossings().size(),
                ShapeJson.text(road.course()));
    }

    private static SqlTable territories(String name, int indexes, String... more) {
        return new SqlTable(
                name,
                Stream.concat(Stream.of("world_id", "id", "name", "biome", "x", "y", "area_km2"), Stream.of(more))
                        .toList(),
                2,
                indexes);
    }

    private static List<Object> row(String world, Territory territory, Object... more) {
        return Stream.concat(
                        Stream.<Object>of(
                                world,
                                territory.id(),
                                territory.name(),
                                territory.ground().label(),
                                territory.seat().x,
                                territory.seat().y,
                                Numbers.round(territory.shape().getArea(), Shapes.DECIMALS)),
                        Stream.of(more))
                .toList();
    }
}
