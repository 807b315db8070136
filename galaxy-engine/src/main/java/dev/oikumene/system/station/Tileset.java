package dev.oikumene.system.station;

import java.util.BitSet;
import java.util.List;

/**
 * The tiles of one level. A tile is a kind and a mask of doors; kind 0 is open space. Two tiles fit if their kinds may
 * touch and they agree about the door between them.
 */
final class Tileset {
    static final int DOOR_MASKS = 16;

    private final BitSet[] touching;
    private final BitSet[] withDoor = new BitSet[DeckGrid.SIDES];

    /** Each of {@code feuds} is a list whose first kind may not touch any of the others. */
    <K extends Enum<K>> Tileset(int kinds, List<List<K>> feuds) {
        touching = new BitSet[kinds];
        for (int kind = 0; kind < kinds; kind++) {
            touching[kind] = new BitSet();
            touching[kind].set(0, size());
        }
        for (List<K> feud : feuds) {
            int one = number(feud.get(0));
            for (K rival : feud.subList(1, feud.size())) {
                int other = number(rival);
                touching[one].clear(other * DOOR_MASKS, (other + 1) * DOOR_MASKS);
                touching[other].clear(one * DOOR_MASKS, (one + 1) * DOOR_MASKS);
            }
        }
        for (int side = 0; side < DeckGrid.SIDES; side++) {
            withDoor[side] = new BitSet();
            for (int tile = 0; tile < size(); tile++) {
                withDoor[side].set(tile, DeckGrid.has(doors(tile), side));
            }
        }
    }

    @SuppressWarnings("EnumOrdinal") // Tile numbers never leave this package.
    private static int number(Enum<?> kind) {
        return kind.ordinal();
    }

    static int kind(int tile) {
        return tile / DOOR_MASKS;
    }

    static int doors(int tile) {
        return tile % DOOR_MASKS;
    }

    int size() {
        return touching.length * DOOR_MASKS;
    }

    boolean mayOpen(BitSet options, int side) {
        return options.intersects(withDoor[side]);
    }

    /** The tiles that fit on the given side of at least one of the options. */
    BitSet fitting(BitSet options, int side) {
        BitSet open = new BitSet();
        BitSet shut = new BitSet();
        for (int tile = options.nextSetBit(0); tile >= 0; tile = options.nextSetBit(tile + 1)) {
            (DeckGrid.has(doors(tile), side) ? open : shut).or(touching[kind(tile)]);
        }
        open.and(withDoor[DeckGrid.opposite(side)]);
        shut.andNot(withDoor[DeckGrid.opposite(side)]);
        open.or(shut);
        return open;
    }
}
