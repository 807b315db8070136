package dev.oikumene.artifact.life;

import static dev.oikumene.artifact.product.ProductRows.Removal.RETIRE;
import static dev.oikumene.artifact.product.ProductRows.table;

import dev.oikumene.artifact.product.ProductRows;
import dev.oikumene.artifact.product.WorldFiles;
import dev.oikumene.format.sql.Sql;
import dev.oikumene.format.sql.SqlScript;
import dev.oikumene.format.sql.SqlTable;
import dev.oikumene.kernel.ByteGrid;
import dev.oikumene.kernel.Resources;
import dev.oikumene.model.Hashes;
import dev.oikumene.world.life.Creature;
import dev.oikumene.world.life.Deposits;
import dev.oikumene.world.life.Life;
import dev.oikumene.world.life.Mineral;
import dev.oikumene.world.life.Plant;
import dev.oikumene.world.terrain.GlobePlace;
import java.util.HexFormat;
import java.util.List;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Species, deposits and quest sites as rows for D1. A row for each deposit would use up a day's free writes. */
final class LifeSql {
    private static final int VERSION = 1;
    private static final int WIDTH = Deposits.WIDTH;
    private static final int HEIGHT = WIDTH / 2;
    private static final int CHUNK_CELLS = 64;
    private static final int CHUNKS_ACROSS = WIDTH / CHUNK_CELLS;

    private static final SqlTable MAPS = table("life_maps", 1, 0, "width height chunk_size spawn_x spawn_y");
    private static final SqlTable PLANTS = table("life_plants", 2, 0, "id name biome habit hue height mesh");
    private static final SqlTable CREATURES =
            table("life_creatures", 2, 0, "id name biome swims behaviour_rule hue size mesh");
    private static final SqlTable MINERALS = table("life_minerals", 2, 0, "value name cells");
    private static final SqlTable DEPOSITS = table("life_deposits", 3, 0, "chunk_x chunk_y kinds amounts");
    private static final SqlTable QUEST_SITES = table("life_quest_sites", 3, 0, "x y latitude longitude");

    private LifeSql() {}

    static SqlScript.Footprint write(Life life, WorldFiles files) {
        return files.sql(new Hashes(new TreeMap<>(life.layers())).contentHash(), rows(files.worldId(), life));
    }

    static ProductRows rows(String world, Life life) {
        Deposits deposits = life.deposits();
        List<Object> map =
                List.of(world, WIDTH, HEIGHT, CHUNK_CELLS, deposits.spawn() % WIDTH, deposits.spawn() / WIDTH);
        return new ProductRows(
                VERSION,
                Resources.text(LifeSql.class, "schema.sql"),
                List.of(
                        filled(MAPS, Stream.of(map)),
                        filled(PLANTS, life.plants().stream().map(plant -> plant(world, plant))),
                        filled(CREATURES, life.creatures().stream().map(creature -> creature(world, creature))),
                        filled(MINERALS, Mineral.NUMBERED.stream().map(mineral -> mineral(world, deposits, mineral))),
                        filled(
                                DEPOSITS,
                                IntStream.range(0, CHUNKS_ACROSS * HEIGHT / CHUNK_CELLS)
                                        .mapToObj(
                                                at -> chunk(world, deposits, at % CHUNKS_ACROSS, at / CHUNKS_ACROSS))),
                        filled(
                                QUEST_SITES,
                                deposits.cellsOf(Mineral.CIPHER_FRAGMENT)
                                        .mapToObj(cell -> site(world, cell % WIDTH, cell / WIDTH)))));
    }

    private static ProductRows.Table filled(SqlTable table, Stream<List<Object>> rows) {
        return new ProductRows.Table(table, RETIRE, rows.toList());
    }

    private static List<Object> plant(String world, Plant plant) {
        return List.of(
                world,
                plant.id(),
                plant.name(),
                plant.biome().label(),
                plant.habit().name(),
                plant.hue(),
                plant.height(),
                LifeFiles.stem(plant) + ".glb");
    }

    private static List<Object> creature(String world, Creature creature) {
        return List.of(
                world,
                creature.id(),
                creature.name(),
                creature.biome().label(),
                creature.swims(),
                creature.behaviourRule(),
                creature.hue(),
                creature.size(),
                LifeFiles.stem(creature) + ".glb");
    }

    private static List<Object> mineral(String world, Deposits deposits, Mineral mineral) {
        return List.of(
                world,
                mineral.number(),
                mineral.name(),
                deposits.cellsOf(mineral).count());
    }

    private static List<Object> chunk(String world, Deposits deposits, int x, int y) {
        return List.of(world, x, y, cells(deposits.kinds(), x, y), cells(deposits.amounts(), x, y));
    }

    private static Sql.Blob cells(ByteGrid grid, int chunkX, int chunkY) {
        StringBuilder hex = new StringBuilder();
        for (int row = 0; row < CHUNK_CELLS; row++) {
            int first = (chunkY * CHUNK_CELLS + row) * WIDTH + chunkX * CHUNK_CELLS;
            HexFormat.of().formatHex(hex, grid.cells(), first, first + CHUNK_CELLS);
        }
        return new Sql.Blob(hex.toString());
    }

    private static List<Object> site(String world, int x, int y) {
        GlobePlace place = GlobePlace.ofCell(x, y, WIDTH, HEIGHT);
        return List.of(world, x, y, place.latitude(), place.longitude());
    }
}
