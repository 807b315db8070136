package dev.oikumene.system.station;

import dev.oikumene.model.StationLayout.Block;
import dev.oikumene.model.StationLayout.District;
import dev.oikumene.model.StationLayout.Room;
import java.util.List;
import java.util.Map;

/**
 * What may lie inside what, and what may not lie side by side. Depots and air plants fit beside anything, which
 * keeps backtracking shallow.
 */
final class Zoning {
    static final Tileset DISTRICTS = new Tileset(
            District.values().length,
            List.of(List.of(District.INDUSTRY, District.HABITAT), List.of(District.COMMERCE, District.COMMERCE)));
    static final Tileset BLOCKS = new Tileset(
            Block.values().length,
            List.of(
                    List.of(Block.POWER, Block.POWER, Block.BERTH, Block.HOUSING, Block.PARK, Block.BAZAAR),
                    List.of(Block.WORKS, Block.HOUSING, Block.PARK)));
    static final Tileset ROOMS = new Tileset(
            Room.values().length,
            List.of(
                    List.of(Room.REACTOR, Room.FUEL, Room.QUARTERS, Room.CLINIC, Room.GARDEN, Room.OPERATIONS),
                    List.of(Room.FUEL, Room.QUARTERS, Room.WORKSHOP, Room.BAR),
                    List.of(Room.QUARTERS, Room.BAR, Room.WORKSHOP),
                    List.of(Room.CLINIC, Room.CLINIC, Room.BAR)));

    private Zoning() {}

    static int weight(District district, Block block) {
        Map<Block, Integer> blocks = switch (district) {
            case SPACE -> Map.of();
            case PORT -> Map.of(Block.DEPOT, 3, Block.BAZAAR, 1);
            case COMMAND -> Map.of(Block.CONTROL, 12, Block.POWER, 6, Block.DEPOT, 1);
            case COMMERCE -> Map.of(Block.BAZAAR, 8, Block.PARK, 2, Block.DEPOT, 1);
            case HABITAT -> Map.of(Block.HOUSING, 20, Block.PARK, 6, Block.DEPOT, 1);
            case INDUSTRY -> Map.of(Block.WORKS, 6, Block.POWER, 6, Block.DEPOT, 1);
        };
        return blocks.getOrDefault(block, 0);
    }

    static Map<Room, Integer> rooms(Block block) {
        return switch (block) {
            case SPACE -> Map.of();
            case BERTH -> Map.of(Room.CUSTOMS, 12, Room.FUEL, 6, Room.CARGO, 6, Room.AIR_PLANT, 1);
            case DEPOT -> Map.of(Room.CARGO, 14, Room.FUEL, 4, Room.AIR_PLANT, 1);
            case CONTROL -> Map.of(Room.OPERATIONS, 12, Room.SECURITY, 6, Room.QUARTERS, 4, Room.AIR_PLANT, 1);
            case BAZAAR -> Map.of(Room.SHOP, 12, Room.BAR, 6, Room.CLINIC, 1, Room.AIR_PLANT, 1);
            case HOUSING -> Map.of(Room.QUARTERS, 18, Room.CLINIC, 3, Room.BAR, 2, Room.AIR_PLANT, 1);
            case PARK -> Map.of(Room.GARDEN, 14, Room.BAR, 1, Room.AIR_PLANT, 1);
            case WORKS -> Map.of(Room.WORKSHOP, 14, Room.CARGO, 4, Room.AIR_PLANT, 1);
            case POWER -> Map.of(Room.REACTOR, 10, Room.WORKSHOP, 3, Room.FUEL, 3, Room.AIR_PLANT, 2);
        };
    }
}
