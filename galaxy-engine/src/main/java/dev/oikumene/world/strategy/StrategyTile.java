package dev.oikumene.world.strategy;

/**
 * One tile of a strategy map.
 *
 * @param elevation in metres from sea level
 * @param river the width in tiles of the river that it is part of, or 0
 * @param flow the {@link Compass} direction in which that river runs on, or -1
 * @param coastal whether it is land beside the sea
 * @param fertile whether it is land on or beside a river
 */
public record StrategyTile(
        int elevation, TileKind kind, Zone zone, int river, int flow, boolean coastal, boolean fertile) {
    private static final double FERTILE_YIELD = 1.2;

    /** What multiplies the tile's produce. */
    public double yieldFactor() {
        return fertile ? FERTILE_YIELD : 1;
    }

    StrategyTile with(TileKind other) {
        return new StrategyTile(elevation, other, zone, river, flow, coastal, fertile);
    }

    StrategyTile at(int metres) {
        return new StrategyTile(metres, kind, zone, river, flow, coastal, fertile);
    }

    boolean hasFreshWater() {
        return river > 0 || kind == TileKind.LAKE;
    }
}
