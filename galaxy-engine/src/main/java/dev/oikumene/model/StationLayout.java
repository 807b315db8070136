package dev.oikumene.model;

import java.util.List;

/**
 * A station's deck at three scales. Each list runs row by row from the north-west corner.
 *
 * @param width in rooms
 * @param height in rooms
 */
public record StationLayout(int width, int height, List<District> districts, List<Block> blocks, List<Cell> cells) {
    /** Rooms along the side of a block. */
    public static final int BLOCK_SIDE = 3;
    /** Rooms along the side of a district. */
    public static final int DISTRICT_SIDE = 6;

    public StationLayout {
        districts = List.copyOf(districts);
        blocks = List.copyOf(blocks);
        cells = List.copyOf(cells);
    }

    /** The cell at a room's coordinates; open space beyond the edges. */
    public Cell cell(int x, int y) {
        boolean inside = x >= 0 && y >= 0 && x < width && y < height;
        return inside ? cells.get(y * width + x) : new Cell(Room.SPACE, false, false);
    }

    /** The block that holds the room at (x, y). */
    public Block block(int x, int y) {
        return blocks.get(y / BLOCK_SIDE * (width / BLOCK_SIDE) + x / BLOCK_SIDE);
    }

    /** The district that holds the room at (x, y). */
    public District district(int x, int y) {
        return districts.get(y / DISTRICT_SIDE * (width / DISTRICT_SIDE) + x / DISTRICT_SIDE);
    }

    /** A room and its doors. Those to the west and north are listed by the neighbours there. */
    public record Cell(Room room, boolean doorEast, boolean doorSouth) {}

    /** What a quarter of the station is for. */
    public enum District {
        SPACE,
        PORT,
        COMMAND,
        COMMERCE,
        HABITAT,
        INDUSTRY
    }

    /** What a group of rooms around one stretch of corridor is for. */
    public enum Block {
        SPACE,
        BERTH,
        DEPOT,
        CONTROL,
        BAZAAR,
        HOUSING,
        PARK,
        WORKS,
        POWER
    }

    /** What a room is for. */
    public enum Room {
        SPACE,
        CORRIDOR,
        DOCK,
        CUSTOMS,
        CARGO,
        FUEL,
        OPERATIONS,
        SECURITY,
        SHOP,
        BAR,
        QUARTERS,
        CLINIC,
        GARDEN,
        WORKSHOP,
        REACTOR,
        AIR_PLANT
    }
}
