package dev.oikumene.world.strategy;

import dev.oikumene.kernel.Compass;
import dev.oikumene.kernel.MinHeap;
import dev.oikumene.kernel.Seed;
import dev.oikumene.world.terrain.Drainage;
import java.util.Arrays;
import java.util.stream.IntStream;

/** Traces rivers from high or wet ground to the sea or a lake, widens them, and waters their banks. */
final class Rivers {
    private static final int SOURCE_GAP_TILES = 5;
    private static final int SHORTEST_TILES = 5;
    private static final int WIDEST_TILES = 3;

    /** A river widens for each branch of this length that it has gathered; a brook adds nothing. */
    private static final int BRANCH_TILES = 22;

    private static final int MOUTH_TILES = 2;

    private final Board land;
    private final Drainage drainage;
    private final Landscape landscape;
    private final int[] beds;
    private final int[] toWater;
    private final int[] widths;
    private final int[] flows;

    private Rivers(Board land, Landscape landscape) {
        this.land = land;
        this.landscape = landscape;
        drainage = landscape.relief().drainage();
        beds = land.squares().stream().mapToInt(StrategyTile::elevation).toArray();
        toWater = new int[land.size()];
        widths = new int[land.size()];
        flows = new int[land.size()];
        Arrays.fill(flows, -1);
        for (int cell : drainage.order()) {
            toWater[cell] = land.at(cell).kind().isLand() ? toWater[drainage.receiver(cell)] + 1 : 0;
        }
    }

    /** The map must have a sea. */
    static Board run(Board land, Landscape landscape, int sources, Seed seed) {
        Rivers rivers = new Rivers(land, landscape);
        float[] gathered = rivers.trace(landscape.relief().surface().moisture().cells(), sources, seed);
        if (land.rules().onGlobe()) {
            rivers.carve();
        }
        rivers.widen(gathered);
        return land.map(rivers::watered);
    }

    /** Returns how many sources drain through each cell. */
    private float[] trace(float[] moisture, int wanted, Seed seed) {
        MinHeap best = new MinHeap();
        for (int cell = 0; cell < land.size(); cell++) {
            StrategyTile square = land.at(cell);
            if (toWater[cell] >= SHORTEST_TILES && thaws(square)) {
                double height = Math.min(1, (double) square.elevation() / Landscape.MOUNTAIN_METRES);
                double merit = height + moisture[cell] + 1.5 * seed.derive(cell).unit();
                best.push((long) ((4 - merit) * 1e9), cell);
            }
        }
        float[] springs = new float[land.size()];
        boolean[] crowded = new boolean[land.size()];
        for (int found = 0; found < wanted && !best.isEmpty(); ) {
            int source = best.pop();
            if (!crowded[source] && flows[source] < 0) {
                found++;
                springs[source] = 1;
                for (int cell : BoardWindow.around(land, source, 2 * SOURCE_GAP_TILES - 1)
                        .cells()) {
                    crowded[cell] = true;
                }
                for (int cell = source; toWater[cell] > 0 && flows[cell] < 0; cell = drainage.receiver(cell)) {
                    flows[cell] = towards(cell, drainage.receiver(cell));
                }
            }
        }
        return drainage.accumulate(springs);
    }

    private boolean thaws(StrategyTile square) {
        return land.rules().onGlobe() ? square.kind() != TileKind.ICE : square.zone() != Zone.POLAR;
    }

    /** A river that leaves a hollow cuts through its rim, and so never climbs. */
    private void carve() {
        int[] order = drainage.order();
        for (int at = order.length - 1; at >= 0; at--) {
            if (flows[order[at]] >= 0) {
                int next = drainage.receiver(order[at]);
                beds[next] = Math.min(beds[next], beds[order[at]]);
            }
        }
    }

    private int towards(int from, int to) {
        return Compass.of(Math.floorMod(land.x(to) - land.x(from) + 1, land.side()) - 1, land.y(to) - land.y(from));
    }

    private void widen(float[] sources) {
        int[] channel =
                IntStream.range(0, land.size()).filter(cell -> flows[cell] >= 0).toArray();
        float[] lengths = new float[land.size()];
        Arrays.stream(channel).forEach(cell -> lengths[cell] = 1);
        float[] upstream = drainage.accumulate(lengths);
        for (int cell : channel) {
            int branches = (int) Math.min(sources[cell], 1 + upstream[cell] / BRANCH_TILES);
            boolean mouth = toWater[cell] <= MOUTH_TILES && upstream[cell] >= BRANCH_TILES;
            widths[cell] = Math.min(WIDEST_TILES, branches + (mouth ? 1 : 0));
        }
        for (int cell : channel) {
            // The tiles beside a wide river are part of it, and drain into its channel.
            int side = Compass.dx(flows[cell]) == 0 ? Compass.of(1, 0) : Compass.of(0, 1);
            for (int added = 1; added < widths[cell]; added++, side = Compass.opposite(side)) {
                int bank = land.step(cell, side);
                if (bank >= 0
                        && widths[bank] == 0
                        && land.at(bank).kind().isBuildable()
                        && (!land.rules().onGlobe() || beds[bank] >= beds[cell])) {
                    widths[bank] = widths[cell];
                    flows[bank] = Compass.opposite(side);
                }
            }
        }
    }

    private StrategyTile watered(int cell) {
        StrategyTile dry = beds[cell] == land.at(cell).elevation()
                ? land.at(cell)
                : landscape.cut(land.at(cell), cell, beds[cell]);
        if (!dry.kind().isLand() || (widths[cell] == 0 && !land.anyNeighbour(cell, next -> widths[next] > 0))) {
            return dry;
        }
        TileKind kind = dry.kind() == TileKind.DESERT && land.rules().living() ? TileKind.GRASSLAND : dry.kind();
        return new StrategyTile(dry.elevation(), kind, dry.zone(), widths[cell], flows[cell], dry.coastal(), true);
    }
}
