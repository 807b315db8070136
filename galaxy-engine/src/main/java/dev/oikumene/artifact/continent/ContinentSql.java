package dev.oikumene.artifact.continent;

import dev.oikumene.artifact.product.WorldFiles;
import dev.oikumene.format.sql.SqlScript;
import dev.oikumene.format.sql.SqlTable;
import dev.oikumene.kernel.EnumText;
import dev.oikumene.kernel.Numbers;
import dev.oikumene.kernel.Resources;
import dev.oikumene.world.continent.model.Continent;
import dev.oikumene.world.continent.model.Politics;
import dev.oikumene.world.continent.model.Shapes;
import dev.oikumene.world.continent.model.Territory;
import java.util.List;
import java.util.stream.Stream;

/** Territories and roads as rows for D1. Outlines stay in {@code world.json}: a database has no use for them. */
final class ContinentSql {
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
        Politics politics = continent.politics();
        List<List<Integer>> provinceNeighbours = politics.provinceNeighbours();
        String world = files.worldId();
        return files.sql(hash, List.of(Resources.text(ContinentSql.class, "schema.sql")), script -> {
            script.upsert(
                    REALMS,
                    politics.realms().stream().map(realm -> row(world, realm)).toList());
            script.upsert(
                    PROVINCES,
                    politics.provinces().stream()
                            .map(province -> row(
                                    world,
                                    province,
                                    province.parent(),
                                    WorldJson.ids(provinceNeighbours.get(province.id() - 1))))
                            .toList());
            script.upsert(
                    LOCATIONS,
                    politics.locations().stream()
                            .map(location -> row(
                                    world,
                                    location,
                                    location.parent(),
                                    WorldJson.ids(politics.neighbours().get(location.id() - 1)),
                                    location.mass(),
                                    (double) continent
                                            .land()
                                            .heights()
                                            .metres()
                                            .cells()[continent.plan().cellAt(location.seat())]))
                            .toList());
            script.upsert(
                    ROADS,
                    continent.roads().stream()
                            .map(road -> List.<Object>of(
                                    world,
                                    road.from(),
                                    road.to(),
                                    road.id(),
                                    EnumText.of(road.kind()),
                                    Numbers.round(road.course().getLength(), Shapes.DECIMALS),
                                    road.cost(),
                                    road.crossings().size(),
                                    ShapeJson.text(road.course())))
                            .toList());
        });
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
