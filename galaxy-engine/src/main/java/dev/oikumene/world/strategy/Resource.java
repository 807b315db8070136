package dev.oikumene.world.strategy;

import static dev.oikumene.world.strategy.TileKind.BARE_ROCK;
import static dev.oikumene.world.strategy.TileKind.DESERT;
import static dev.oikumene.world.strategy.TileKind.FOREST;
import static dev.oikumene.world.strategy.TileKind.GRASSLAND;
import static dev.oikumene.world.strategy.TileKind.HILLS;
import static dev.oikumene.world.strategy.TileKind.JUNGLE;
import static dev.oikumene.world.strategy.TileKind.MOUNTAIN;
import static dev.oikumene.world.strategy.TileKind.PLAINS;
import static dev.oikumene.world.strategy.TileKind.REGOLITH;
import static dev.oikumene.world.strategy.TileKind.SALT_FLAT;
import static dev.oikumene.world.strategy.TileKind.SAVANNA;
import static dev.oikumene.world.strategy.TileKind.SCRUB;
import static dev.oikumene.world.strategy.TileKind.SHALLOW_WATER;
import static dev.oikumene.world.strategy.TileKind.SNOWFIELD;
import static dev.oikumene.world.strategy.TileKind.TUNDRA;

/** What a tile may hold, how rare it is, and where it is found. */
public enum Resource {
    IRON(true, 120, 0xB5443A),
    COPPER(true, 100, 0xF08A3C),
    COAL(true, 200, 0x2A2A2E),
    OIL(true, 200, 0x6B3FA0),
    URANIUM(true, 200, 0x9BFF3C),
    GOLD(true, 170, 0xFFD23F),
    GEMS(true, 200, 0xFF6FD0),
    WHEAT(false, 100, 0xFFF09A),
    CATTLE(false, 100, 0xFFFFFF),
    FISH(false, 130, 0xA8ECFF),
    STONE(false, 100, 0xC4C4CC),
    WOOD(false, 100, 0x8A5A2B),
    GAME(false, 100, 0xF2A58C),
    SALT(false, 160, 0xFFD9E8),
    SILICA(false, 160, 0x7FE0C8),
    WATER_ICE(false, 200, 0x4FB4FF);

    private final boolean strategic;
    private final int tilesPerCluster;
    private final int colour;

    Resource(boolean strategic, int tilesPerCluster, int colour) {
        this.strategic = strategic;
        this.tilesPerCluster = tilesPerCluster;
        this.colour = colour;
    }

    public boolean isStrategic() {
        return strategic;
    }

    /** Counted among the tiles that suit it. */
    int tilesPerCluster() {
        return tilesPerCluster;
    }

    /** As 0xRRGGBB. */
    public int colour() {
        return colour;
    }

    /** Whether a map with these rules can have it at all. */
    boolean occurs(MapRules rules) {
        return switch (this) {
            case COAL, WHEAT, CATTLE, FISH, WOOD, GAME -> rules.living();
            case OIL -> rules.rivers();
            case SALT, SILICA, WATER_ICE -> rules.onGlobe();
            case IRON, COPPER, URANIUM, GOLD, GEMS, STONE -> true;
        };
    }

    boolean suits(Board board, int cell) {
        if (!occurs(board.rules())) {
            return false;
        }
        boolean onGlobe = board.rules().onGlobe();
        StrategyTile square = board.at(cell);
        TileKind kind = square.kind();
        return switch (this) {
            case IRON -> kind.isBare() || ((kind == HILLS || kind == MOUNTAIN) && square.zone() == Zone.TEMPERATE);
            case COPPER ->
                (kind == DESERT && !board.rules().living())
                        || (kind == HILLS
                                && (square.fertile()
                                        || board.anyNeighbour(
                                                cell,
                                                next -> !board.at(next).kind().isLand())));
            case COAL -> (kind == FOREST || kind == GRASSLAND) && square.zone() == Zone.TEMPERATE;
            case OIL -> kind == DESERT || kind == SHALLOW_WATER || square.coastal();
            case URANIUM, GEMS -> kind == MOUNTAIN;
            case GOLD -> kind == HILLS || kind == MOUNTAIN;
            case STONE -> kind == HILLS || kind == MOUNTAIN || kind.isBare();
            case WHEAT -> kind == GRASSLAND || (kind == PLAINS && square.fertile());
            case CATTLE -> kind == GRASSLAND || kind == PLAINS;
            case FISH -> kind == SHALLOW_WATER;
            case WOOD -> kind == FOREST || (onGlobe && kind == JUNGLE);
            case GAME -> kind == FOREST || kind == SAVANNA || (onGlobe && (kind == JUNGLE || kind == TUNDRA));
            case SALT -> kind == SALT_FLAT || kind == DESERT;
            case SILICA -> kind == DESERT || kind == REGOLITH || kind == BARE_ROCK || kind == SCRUB;
            case WATER_ICE -> kind == SNOWFIELD;
        };
    }
}
