package dev.oikumene.galaxy.costmap;

import dev.oikumene.config.CostMapConfig;
import dev.oikumene.kernel.ByteGrid;
import dev.oikumene.kernel.Noise;
import dev.oikumene.kernel.Numbers;
import dev.oikumene.kernel.Parallel;
import dev.oikumene.kernel.PointSet;
import dev.oikumene.kernel.Seed;
import dev.oikumene.model.Bounds;
import dev.oikumene.model.CostMap;
import java.util.List;
import java.util.stream.IntStream;

/** Makes the cost map: an automaton says where dust lies, and two layers of noise vary what each cell costs. */
public final class DustClouds {
    private static final int COST_DECIMALS = 6;

    private final CostMapConfig config;
    private final Noise openNoise;
    private final Noise wallNoise;
    private final double minCost;
    private final double maxCost;

    private DustClouds(CostMapConfig config, Seed seed) {
        this.config = config;
        openNoise = new Noise(seed.derive("open"), config.baseOctaves());
        wallNoise = new Noise(seed.derive("wall"), config.wallOctaves());
        minCost = Numbers.round(Math.min(config.baseOpenCost(), config.baseWallCost()), COST_DECIMALS);
        maxCost = Numbers.round(
                Math.max(
                        config.baseOpenCost() + config.openNoiseWeight(),
                        config.baseWallCost() + config.wallNoiseWeight()),
                COST_DECIMALS);
    }

    /** Covers the bounds with dust, but leaves the given systems joined by open space. */
    public static Dust cover(Bounds bounds, PointSet joined, CostMapConfig config, Seed seed) {
        ByteGrid walls = CaveAutomaton.walls(bounds, config, seed.derive("automaton"));
        int[] cells = IntStream.range(0, joined.size())
                .map(system ->
                        (joined.y(system) - bounds.originY()) * bounds.width() + joined.x(system) - bounds.originX())
                .toArray();
        int carved = Corridors.carve(walls, cells);

        DustClouds clouds = new DustClouds(config, seed);
        ByteGrid levels = new ByteGrid(bounds.width(), bounds.height());
        List<Integer> open = Parallel.map(bounds.height(), row -> clouds.composeRow(bounds, walls, levels, row));
        return new Dust(
                new CostMap(bounds, clouds.minCost, clouds.maxCost, levels.cells()),
                carved,
                open.stream().mapToInt(Integer::intValue).sum());
    }

    /** Returns how many of the row's cells are open. */
    private int composeRow(Bounds bounds, ByteGrid walls, ByteGrid levels, int row) {
        int open = 0;
        for (int column = 0; column < bounds.width(); column++) {
            boolean wall = walls.get(column, row) != 0;
            levels.set(column, row, level(cost(bounds.originX() + column, bounds.originY() + row, wall)));
            open += wall ? 0 : 1;
        }
        return open;
    }

    private double cost(int x, int y, boolean wall) {
        return wall
                ? config.baseWallCost() + share(wallNoise, config.wallFrequency(), x, y) * config.wallNoiseWeight()
                : config.baseOpenCost() + share(openNoise, config.baseFrequency(), x, y) * config.openNoiseWeight();
    }

    private static double share(Noise noise, double frequency, int x, int y) {
        return (noise.perlin(x * frequency, y * frequency) + 1) / 2;
    }

    private int level(double cost) {
        return maxCost == minCost
                ? 0
                : Numbers.clamp((int) ((cost - minCost) / (maxCost - minCost) * 255 + 0.5), 0, 255);
    }
}
