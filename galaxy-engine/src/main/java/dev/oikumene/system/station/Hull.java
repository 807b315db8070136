package dev.oikumene.system.station;

import dev.oikumene.kernel.Dice;
import java.util.Arrays;

/** A station's outline in blocks: a spine with a berth at each end, ribs mirrored about both axes, perhaps a hollow hub. */
final class Hull {
    private static final double RING_CHANCE = 0.4;

    private final DeckGrid blocks;
    private final int[] ribs;
    private final boolean ring;
    private final boolean twinBerths;

    Hull(DeckGrid blocks, boolean twinBerths, Dice dice) {
        this.blocks = blocks;
        this.twinBerths = twinBerths;
        int longest = blocks.height() / 2;
        ribs = new int[blocks.width() / 2];
        Arrays.setAll(ribs, rib -> dice.between(1, longest));
        ribs[0] = longest;
        ribs[ribs.length - 1] = 1;
        ring = dice.unit() < RING_CHANCE;
        if (ring) {
            ribs[1] = Math.max(2, ribs[1]);
        }
    }

    boolean covers(int block) {
        if (block == DeckGrid.OUTSIDE) {
            return false;
        }
        int across = fromMiddle(blocks.x(block), blocks.width());
        int along = fromMiddle(blocks.y(block), blocks.height());
        return along < ribs[across] && !(ring && across == 0 && along == 0);
    }

    /** The side on which a block's dock lies, as a mask; 0 if the block is no berth. */
    int dockSide(int block) {
        boolean northern = blocks.y(block) < blocks.height() / 2;
        if (!covers(block)) {
            return 0;
        }
        if (blocks.x(block) == 0 && (twinBerths || northern)) {
            return 1 << DeckGrid.WEST;
        }
        return blocks.x(block) == blocks.width() - 1 && (twinBerths || !northern) ? 1 << DeckGrid.EAST : 0;
    }

    private static int fromMiddle(int index, int count) {
        return Math.abs(2 * index + 1 - count) / 2;
    }
}
