package dev.oikumene.world.life;

import dev.oikumene.kernel.ByteGrid;
import dev.oikumene.kernel.Dice;
import dev.oikumene.kernel.Numbers;
import dev.oikumene.kernel.Parallel;
import dev.oikumene.kernel.Seed;
import dev.oikumene.world.World;
import dev.oikumene.world.terrain.Biome;
import dev.oikumene.world.terrain.Graticule;
import dev.oikumene.world.terrain.Surface;
import java.util.Comparator;
import java.util.stream.IntStream;

/**
 * A planet's deposits, as equirectangular maps about as fine as its automaton's pattern.
 *
 * @param kinds each cell's {@link Mineral#number}, or 0
 * @param amounts from 1 to 100 where there is a deposit
 * @param spawn the cell where players arrive; rare minerals lie far from it
 */
public record Deposits(ByteGrid kinds, ByteGrid amounts, int spawn) {
    static final int CELLS_PER_SURFACE_CELL = 3;
    public static final int WIDTH = CELLS_PER_SURFACE_CELL * Biosphere.MAP_WIDTH;
    private static final int QUEST_SITES = 8;
    private static final double SUMMIT_METRES = 4000;
    private static final double CHROMATIC_RARITY = 0.85;
    private static final double COBALT_RARITY = 0.62;
    private static final double SHELF_METRES = -600;

    static Deposits survey(World world, Surface surface) {
        Seed seed = world.seed().derive("deposits");
        Graticule map = new Graticule(WIDTH, WIDTH / 2);
        ByteGrid amounts = world.config().rules().depositsFromResources()
                ? Lodes.amounts(surface, map, world.profile().resources(), seed.derive("lodes"))
                : onLiveCells(surface, map);
        Deposits deposits = new Deposits(new ByteGrid(WIDTH, WIDTH / 2), amounts, spawn(surface));
        Parallel.loop(WIDTH / 2, row -> {
            for (int column = 0; column < WIDTH; column++) {
                if (amounts.get(column, row) > 0) {
                    Mineral mineral = mineral(
                            surface,
                            column / CELLS_PER_SURFACE_CELL,
                            row / CELLS_PER_SURFACE_CELL,
                            deposits.farness(map, row * WIDTH + column),
                            seed.at(column, row));
                    deposits.kinds.set(column, row, mineral.number());
                }
            }
        });
        deposits.hideFragments(surface, map, seed.derive("quests").dice());
        return deposits;
    }

    /** Every live cell of the automaton is as rich as the pattern round it is dense. */
    private static ByteGrid onLiveCells(Surface surface, Graticule map) {
        ByteGrid amounts = new ByteGrid(WIDTH, WIDTH / 2);
        Parallel.loop(WIDTH / 2, row -> {
            for (int column = 0; column < WIDTH; column++) {
                double x = map.x(column, row);
                double y = map.y(column, row);
                if (surface.landform().pattern(x, y, map.z(row)) > 0) {
                    amounts.set(column, row, 1 + (int) (99 * surface.landform().patternDensity(x, y, map.z(row))));
                }
            }
        });
        return amounts;
    }

    public IntStream cellsOf(Mineral mineral) {
        int number = mineral.number();
        return IntStream.range(0, kinds.cells().length).filter(cell -> kinds.cells()[cell] == number);
    }

    /** The lowland nearest to 290 K, or failing that the shallowest sea. */
    private static int spawn(Surface surface) {
        float[] metres = surface.elevation().cells();
        float[] kelvin = surface.temperature().cells();
        int best = IntStream.range(0, metres.length)
                .boxed()
                .min(Comparator.comparingDouble(cell ->
                        Math.abs(kelvin[cell] - 290) + Math.abs(metres[cell] - 150) / (metres[cell] < 0 ? 0.1 : 50)))
                .orElseThrow();
        int width = Biosphere.MAP_WIDTH;
        return (best / width * CELLS_PER_SURFACE_CELL + 1) * WIDTH + best % width * CELLS_PER_SURFACE_CELL + 1;
    }

    /** 0 at the spawn and 1 opposite it. */
    private double farness(Graticule map, int cell) {
        int row = cell / WIDTH;
        int home = spawn / WIDTH;
        return (1
                        - map.x(cell % WIDTH, row) * map.x(spawn % WIDTH, home)
                        - map.y(cell % WIDTH, row) * map.y(spawn % WIDTH, home)
                        - map.z(row) * map.z(home))
                / 2;
    }

    private static Mineral mineral(Surface surface, int column, int row, double far, Seed seed) {
        double metres = surface.elevation().get(column, row);
        double luck = seed.unit();
        double rarity = 0.7 * Math.max(0, metres) / SUMMIT_METRES + 0.25 * far + 0.4 * luck * luck * luck;
        if (rarity > COBALT_RARITY && metres >= 0) {
            return rarity > CHROMATIC_RARITY ? Mineral.CHROMATIC : Mineral.COBALT;
        }
        Biome biome = surface.biome(column, row);
        if (biome == Biome.TAR_FLATS || biome == Biome.SALT_PAN || biome == Biome.ACID_FLATS) {
            return luck < 0.4 ? Mineral.FERRITE : biome == Biome.TAR_FLATS ? Mineral.CARBON : Mineral.SODIUM;
        }
        double kelvin = surface.temperature().get(column, row);
        if (!surface.ecology().bearsLife(biome, kelvin, kelvin) || metres < SHELF_METRES || biome == Biome.SNOW_PEAK) {
            return Mineral.FERRITE;
        }
        double plants = seed.derive(0).unit() / (0.15 + surface.moisture().get(column, row));
        boolean dry = biome == Biome.DRY_BASIN || biome == Biome.DESERT_PLATEAU;
        return plants < (dry ? 0.3 : 1) ? Mineral.CARBON : dry && plants < 1.8 ? Mineral.SODIUM : Mineral.FERRITE;
    }

    /** Quests lead to rich deposits ever farther from the spawn, on land where there is any. */
    private void hideFragments(Surface surface, Graticule map, Dice dice) {
        int[] sites = new int[QUEST_SITES];
        double[] merits = new double[QUEST_SITES];
        for (int cell = 0; cell < kinds.cells().length; cell++) {
            if (kinds.cells()[cell] != 0) {
                int band = (int) Numbers.clamp(farness(map, cell) * QUEST_SITES, 0, QUEST_SITES - 1);
                boolean sea =
                        surface.isSea(cell % WIDTH / CELLS_PER_SURFACE_CELL, cell / WIDTH / CELLS_PER_SURFACE_CELL);
                double merit = (sea ? 0 : 200) + amounts.cells()[cell] * map.breadth(cell / WIDTH) + 20 * dice.unit();
                sites[band] = merit > merits[band] ? cell : sites[band];
                merits[band] = Math.max(merit, merits[band]);
            }
        }
        for (int band = 0; band < QUEST_SITES; band++) {
            if (merits[band] > 0) {
                kinds.cells()[sites[band]] = (byte) Mineral.CIPHER_FRAGMENT.number();
            }
        }
    }
}
