package dev.oikumene.world.globe;

import dev.oikumene.kernel.ByteGrid;
import dev.oikumene.kernel.Compass;
import dev.oikumene.kernel.Digest;
import dev.oikumene.kernel.Numbers;
import dev.oikumene.world.terrain.Biome;
import dev.oikumene.world.terrain.Graticule;
import dev.oikumene.world.terrain.Surface;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * A surface as the whole numbers that its files hold.
 *
 * @param heights two bytes a cell, the high one first, as are {@code moistures}
 * @param rivers 0 for none, or 1 plus the {@link Compass} direction in which the river leaves the cell
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared, and too large to copy.
public record GlobeMaps(int width, int height, byte[] heights, byte[] moistures, ByteGrid biomes, ByteGrid rivers) {
    public static final int SHORE = 32768;
    public static final int FULL = 65535;
    public static final double METRES_PER_STEP = 0.5;
    public static final double HIGHEST_METRES = (FULL - SHORE) * METRES_PER_STEP;
    public static final List<Biome> BIOMES = List.of(Biome.values());

    /** A river starts where it has gathered the rain of this share of the map. */
    private static final double SOURCE_SHARE = 0.00009;

    private static final double LEAST_SOURCE_CELLS = 3;

    public static GlobeMaps of(Surface surface) {
        int width = surface.elevation().width();
        int height = surface.elevation().height();
        ByteBuffer heights = ByteBuffer.allocate(2 * width * height);
        ByteBuffer moistures = ByteBuffer.allocate(2 * width * height);
        ByteGrid biomes = new ByteGrid(width, height);
        ByteGrid rivers = new ByteGrid(width, height);
        float[] flow = surface.flow();
        double source = sourceFlow(width, height);
        for (int row = 0, cell = 0; row < height; row++) {
            for (int column = 0; column < width; column++, cell++) {
                // Rounded down, so that the sea stays below the shore.
                int steps = (int) Math.floor(Numbers.finite(surface.elevation().get(column, row)) / METRES_PER_STEP);
                heights.putShort((short) Numbers.clamp(SHORE + steps, 0, FULL));
                moistures.putShort(
                        (short) Math.round(Numbers.finite(surface.moisture().get(column, row) * FULL)));
                biomes.set(column, row, BIOMES.indexOf(surface.biome(column, row)));
                if (flow[cell] >= source && steps >= 0) {
                    int direction = 0;
                    while (neighbour(rivers, cell, direction)
                            != surface.drainage().receiver(cell)) {
                        direction++;
                    }
                    rivers.set(column, row, 1 + direction);
                }
            }
        }
        return new GlobeMaps(width, height, heights.array(), moistures.array(), biomes, rivers);
    }

    public static double sourceFlow(int width, int height) {
        return Math.max(LEAST_SOURCE_CELLS, SOURCE_SHARE * width * height);
    }

    /** From sea level. */
    public double metres(int cell) {
        return (sample(heights, cell) - SHORE) * METRES_PER_STEP;
    }

    /** From 0 to 1. */
    public double moisture(int cell) {
        return (double) sample(moistures, cell) / FULL;
    }

    private static int sample(byte[] samples, int cell) {
        return Byte.toUnsignedInt(samples[2 * cell]) << Byte.SIZE | Byte.toUnsignedInt(samples[2 * cell + 1]);
    }

    public boolean isSea(int cell) {
        return sample(heights, cell) < SHORE;
    }

    /** The cell that a river flows into; -1 if there is no river, or it leaves the map. */
    public int downstream(int cell) {
        int direction = rivers.cells()[cell] - 1;
        return direction < 0 || direction >= Compass.DIRECTIONS ? -1 : neighbour(rivers, cell, direction);
    }

    private static int neighbour(ByteGrid grid, int cell, int direction) {
        int row = cell / grid.width() + Compass.dy(direction);
        int column = Math.floorMod(cell + Compass.dx(direction), grid.width());
        return grid.contains(column, row) ? row * grid.width() + column : -1;
    }

    /** Each biome's share of the sphere's area. */
    public double[] shares() {
        Graticule graticule = new Graticule(width, height);
        double[] areas = new double[256];
        double total = 0;
        for (int row = 0; row < height; row++) {
            total += width * graticule.breadth(row);
            for (int column = 0; column < width; column++) {
                areas[biomes.get(column, row)] += graticule.breadth(row);
            }
        }
        double sphere = total;
        return Arrays.stream(areas, 0, BIOMES.size()).map(area -> area / sphere).toArray();
    }

    public Map<String, String> layers() {
        return new TreeMap<>(Map.of(
                "height", hash(heights),
                "moisture", hash(moistures),
                "biomes", hash(biomes.cells()),
                "rivers", hash(rivers.cells())));
    }

    private String hash(byte[] samples) {
        return new Digest().add(width).add(height).add(samples).hex();
    }
}
