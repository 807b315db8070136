package dev.oikumene.artifact.continent;

import static dev.oikumene.artifact.product.ProductRows.Removal.DELETE;
import static dev.oikumene.artifact.product.ProductRows.Removal.RETIRE;
import static dev.oikumene.artifact.product.ProductRows.table;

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
import dev.oikumene.world.continent.model.Inhabitants;
import dev.oikumene.world.continent.model.Politics;
import dev.oikumene.world.continent.model.Road;
import dev.oikumene.world.continent.model.Settlement;
import dev.oikumene.world.continent.model.Shapes;
import dev.oikumene.world.continent.model.Territory;
import java.util.List;
import java.util.stream.Stream;

/** Territories and roads as rows for D1. Outlines stay in {@code world.json}: a database has no use for them. */
final class ContinentSql {
    private static final int VERSION = 2;
    private static final String TERRITORY = "id name biome x y area_km2";
    private static final SqlTable REALMS = table("continent_realms", 2, 0, TERRITORY);
    private static final SqlTable PROVINCES = table("continent_provinces", 2, 0, TERRITORY + " realm_id neighbours");
    private static final SqlTable LOCATIONS =
            table("continent_locations", 2, 2, TERRITORY + " province_id neighbours mass_id elevation");
    private static final SqlTable ROADS =
            table("continent_roads", 3, 1, "from_id to_id id kind length_km cost crossings course");
    private static final SqlTable GOVERNMENTS = table("continent_governments", 2, 0, "realm_id government");
    private static final SqlTable SETTLEMENTS =
            table("continent_settlements", 2, 0, "location_id settlement population");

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
                        new ProductRows.Table(ROADS, DELETE, roads),
                        new ProductRows.Table(GOVERNMENTS, DELETE, governments(world, politics)),
                        new ProductRows.Table(SETTLEMENTS, DELETE, settlements(world, politics))));
    }

    private static List<List<Object>> governments(String world, Politics politics) {
        Inhabitants inhabitants = politics.inhabitants();
        if (inhabitants == null) {
            return List.of();
        }
        return politics.realms().stream()
                .map(realm -> List.<Object>of(world, realm.id(), EnumText.of(inhabitants.government(realm.id()))))
                .toList();
    }

    /** Wilderness has no row, since D1 counts each one that is written. */
    private static List<List<Object>> settlements(String world, Politics politics) {
        Inhabitants inhabitants = politics.inhabitants();
        if (inhabitants == null) {
            return List.of();
        }
        return politics.locations().stream()
                .map(Territory::id)
                .filter(politics::settled)
                .map(id -> {
                    Settlement town = inhabitants.settlement(id);
                    return List.<Object>of(world, id, EnumText.of(town.kind()), town.population());
                })
                .toList();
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
