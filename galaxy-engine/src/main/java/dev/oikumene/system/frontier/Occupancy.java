package dev.oikumene.system.frontier;

import dev.oikumene.kernel.Numbers;
import dev.oikumene.kernel.Seed;
import dev.oikumene.model.Position;
import java.util.ArrayList;
import java.util.List;

/**
 * Which cells of one sector hold a system. The sector is 64 blocks of 64 cells. One hash decides whether a block has a
 * system and in which cell, so that a test is a shift and a mask.
 */
final class Occupancy {
    static final int BLOCKS = 64;

    private static final int BLOCK_BITS = 2;
    private static final int AXIS_MASK = (1 << BLOCK_BITS) - 1;
    private static final int CELL_MASK = 63;

    /** For each block, the bit of its system's cell, or 0. */
    private final long[] blocks = new long[BLOCKS];

    /** A bit for each block that holds a system. */
    private final long occupied;

    /** @param forced a block that has a system whatever its hash, or -1 */
    Occupancy(Seed sector, double expectedSystems, int forced) {
        double chance = expectedSystems / BLOCKS;
        long found = 0;
        for (int block = 0; block < BLOCKS; block++) {
            // The draw reads the top 53 bits and the cell the bottom 6.
            Seed hash = sector.derive(block);
            long held = Numbers.below(hash.unit(), chance) | (block == forced ? 1 : 0);
            blocks[block] = held << (hash.value() & CELL_MASK);
            found |= held << block;
        }
        occupied = found;
    }

    static int block(long x, long y, long z) {
        return index((int) x >> BLOCK_BITS, (int) y >> BLOCK_BITS, (int) z >> BLOCK_BITS);
    }

    /** Reads only the part of each coordinate that lies within a sector. */
    boolean has(long x, long y, long z) {
        return (blocks[block(x, y, z)] >>> index((int) x, (int) y, (int) z) & 1) != 0;
    }

    List<Position> positions(Position corner) {
        List<Position> positions = new ArrayList<>(Long.bitCount(occupied));
        for (long left = occupied; left != 0; left &= left - 1) {
            int block = Long.numberOfTrailingZeros(left);
            int cell = Long.numberOfTrailingZeros(blocks[block]);
            positions.add(new Position(
                    corner.x() + offset(block, cell, 0),
                    corner.y() + offset(block, cell, 1),
                    corner.z() + offset(block, cell, 2)));
        }
        return positions;
    }

    private static int index(int x, int y, int z) {
        return (x & AXIS_MASK) | (y & AXIS_MASK) << BLOCK_BITS | (z & AXIS_MASK) << (2 * BLOCK_BITS);
    }

    private static int offset(int block, int cell, int axis) {
        int shift = axis * BLOCK_BITS;
        return (block >> shift & AXIS_MASK) << BLOCK_BITS | (cell >> shift & AXIS_MASK);
    }
}
