package dev.oikumene.system.station;

import dev.oikumene.kernel.Seed;
import dev.oikumene.model.StationLayout;
import dev.oikumene.model.StationLayout.Block;
import dev.oikumene.model.StationLayout.District;
import dev.oikumene.model.StationLayout.Room;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Lays out a station. Each level is one wave over the whole hull, so rules hold across the borders of the level above. */
public final class StationBuilder {
    private static final int CLASS_A = 5;
    private static final int CLASS_B = 4;
    private static final int ROOMS_A_SIDE = StationLayout.BLOCK_SIDE;
    private static final int BLOCKS_A_SIDE = StationLayout.DISTRICT_SIDE / ROOMS_A_SIDE;
    private static final List<District> DISTRICTS = List.of(District.values());
    private static final List<Block> BLOCKS = List.of(Block.values());
    private static final List<Room> ROOMS = List.of(Room.values());
    // Weights by number of doors: corridors run through, and rooms are mostly dead ends.
    private static final int[] JUNCTION_WEIGHTS = {0, 2, 6, 3, 1};
    private static final int[] ROOM_WEIGHTS = {0, 400, 12, 1, 1};

    private final Seed seed;
    private final DeckGrid districtGrid;
    private final DeckGrid blockGrid;
    private final DeckGrid roomGrid;
    private final Hull hull;

    private StationBuilder(Seed seed, boolean large) {
        this.seed = seed;
        districtGrid = large ? new DeckGrid(4, 3) : new DeckGrid(3, 2);
        blockGrid = new DeckGrid(districtGrid.width() * BLOCKS_A_SIDE, districtGrid.height() * BLOCKS_A_SIDE);
        roomGrid = new DeckGrid(blockGrid.width() * ROOMS_A_SIDE, blockGrid.height() * ROOMS_A_SIDE);
        hull = new Hull(blockGrid, large, seed.derive("hull").dice());
    }

    /** The station of a system whose starport is 5 (class A) or 4 (class B). */
    public static StationLayout layout(Seed system, int starport) {
        if (starport != CLASS_A && starport != CLASS_B) {
            throw new IllegalArgumentException("Only starports 4 and 5 have a station, not " + starport);
        }
        return new StationBuilder(system.derive("station"), starport == CLASS_A).build();
    }

    private StationLayout build() {
        List<District> districts = kinds(DISTRICTS, districts());
        int[] blockTiles = blocks(districts);
        List<Block> blocks = kinds(BLOCKS, blockTiles);
        List<StationLayout.Cell> cells = Arrays.stream(rooms(blocks, blockTiles))
                .mapToObj(tile -> new StationLayout.Cell(
                        ROOMS.get(Tileset.kind(tile)),
                        DeckGrid.has(Tileset.doors(tile), DeckGrid.EAST),
                        DeckGrid.has(Tileset.doors(tile), DeckGrid.SOUTH)))
                .toList();
        return new StationLayout(roomGrid.width(), roomGrid.height(), districts, blocks, cells);
    }

    private int[] districts() {
        List<Set<District>> allowed = new ArrayList<>(Collections.nCopies(districtGrid.size(), Set.of(District.SPACE)));
        for (int block = 0; block < blockGrid.size(); block++) {
            if (hull.covers(block)) {
                allowed.set(districtOf(block), Set.of(District.COMMERCE, District.HABITAT, District.INDUSTRY));
            }
        }
        for (int block = 0; block < blockGrid.size(); block++) {
            if (hull.dockSide(block) != 0) {
                allowed.set(districtOf(block), Set.of(District.PORT));
            }
        }
        allowed.set(districtGrid.cell(districtGrid.width() / 2, 0), Set.of(District.COMMAND));
        allowed.set(districtGrid.cell(districtGrid.width() / 2, districtGrid.height() - 1), Set.of(District.INDUSTRY));
        // Homes lie beside the command district, on the side that has no dock.
        int west = districtGrid.cell(districtGrid.width() / 2 - 1, 0);
        allowed.set(allowed.get(west).contains(District.PORT) ? west + 2 : west, Set.of(District.HABITAT));
        WaveCollapse.Weights weights = (cell, kind, doors) ->
                allowed.get(cell).contains(DISTRICTS.get(kind)) && (kind == 0) == (doors == 0) ? 1 : 0;
        return new WaveCollapse(districtGrid, Zoning.DISTRICTS, weights, seed.derive("districts")).collapse();
    }

    private int[] blocks(List<District> districts) {
        WaveCollapse.Weights weights = (cell, kind, doors) -> {
            if (!hull.covers(cell)) {
                return kind == 0 && doors == 0 ? 1 : 0;
            }
            int zoned = hull.dockSide(cell) == 0
                    ? Zoning.weight(districts.get(districtOf(cell)), BLOCKS.get(kind))
                    : BLOCKS.get(kind) == Block.BERTH ? 1 : 0;
            return zoned * JUNCTION_WEIGHTS[Integer.bitCount(doors)];
        };
        return new WaveCollapse(blockGrid, Zoning.BLOCKS, weights, seed.derive("blocks")).collapse();
    }

    private int[] rooms(List<Block> blocks, int[] blockTiles) {
        List<Map<Room, Integer>> allowed = new ArrayList<>();
        for (int cell = 0; cell < roomGrid.size(); cell++) {
            int block = blockGrid.cell(roomGrid.x(cell) / ROOMS_A_SIDE, roomGrid.y(cell) / ROOMS_A_SIDE);
            allowed.add(roomsAt(cell, block, blocks.get(block), Tileset.doors(blockTiles[block])));
        }
        int[] passages = new int[roomGrid.size()];
        for (int cell = 0; cell < passages.length; cell++) {
            for (int side = 0; side < DeckGrid.SIDES; side++) {
                int next = roomGrid.beside(cell, side);
                if (next != DeckGrid.OUTSIDE && isPassage(allowed.get(cell)) && isPassage(allowed.get(next))) {
                    passages[cell] |= 1 << side;
                }
            }
        }
        WaveCollapse.Weights weights = (cell, kind, doors) -> {
            int zoned = allowed.get(cell).getOrDefault(ROOMS.get(kind), 0);
            return switch (ROOMS.get(kind)) {
                case SPACE -> doors == 0 ? zoned : 0;
                // Each further door is favoured, so that rooms open on to the corridor if they can.
                case CORRIDOR, DOCK ->
                    (doors & passages[cell]) == passages[cell] ? zoned << (5 * Integer.bitCount(doors)) : 0;
                default -> zoned * ROOM_WEIGHTS[Integer.bitCount(doors)];
            };
        };
        return new WaveCollapse(roomGrid, Zoning.ROOMS, weights, seed.derive("rooms")).collapse();
    }

    /** A corridor runs from the middle of a block to each of its exits. */
    private Map<Room, Integer> roomsAt(int cell, int block, Block kind, int exits) {
        int x = roomGrid.x(cell) % ROOMS_A_SIDE;
        int y = roomGrid.y(cell) % ROOMS_A_SIDE;
        int edges = (y == 0 ? 1 << DeckGrid.NORTH : 0)
                | (x == ROOMS_A_SIDE - 1 ? 1 << DeckGrid.EAST : 0)
                | (y == ROOMS_A_SIDE - 1 ? 1 << DeckGrid.SOUTH : 0)
                | (x == 0 ? 1 << DeckGrid.WEST : 0);
        boolean corner = Integer.bitCount(edges) == 2;
        int exposed = 0;
        for (int side = 0; side < DeckGrid.SIDES; side++) {
            exposed |= hull.covers(blockGrid.beside(block, side)) ? 0 : 1 << side;
        }
        boolean pier = (edges & hull.dockSide(block)) != 0;
        // Outer corners are cut off, and a dock stands clear of the hull.
        if (kind == Block.SPACE || (corner && (pier || (edges & exposed) == edges))) {
            return Map.of(Room.SPACE, 1);
        }
        if (pier) {
            return Map.of(Room.DOCK, 1);
        }
        return !corner && (edges & exits) == edges ? Map.of(Room.CORRIDOR, 1) : Zoning.rooms(kind);
    }

    private static boolean isPassage(Map<Room, Integer> allowed) {
        return allowed.containsKey(Room.CORRIDOR) || allowed.containsKey(Room.DOCK);
    }

    private int districtOf(int block) {
        return districtGrid.cell(blockGrid.x(block) / BLOCKS_A_SIDE, blockGrid.y(block) / BLOCKS_A_SIDE);
    }

    private static <K> List<K> kinds(List<K> kinds, int[] tiles) {
        return Arrays.stream(tiles)
                .mapToObj(tile -> kinds.get(Tileset.kind(tile)))
                .toList();
    }
}
