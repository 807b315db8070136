package dev.oikumene.system.frontier;

import dev.oikumene.model.FrontierSystem;
import dev.oikumene.model.Position;
import dev.oikumene.system.physics.StellarRegion;
import java.util.List;
import java.util.Optional;

/** One sector, with what its systems share worked out once. It never changes, so threads may share it. */
public final class SectorContents {
    private final FrontierGalaxy space;
    private final Position corner;
    private final StellarRegion region;
    private final Occupancy occupancy;
    /** -1 for none. */
    private final int earthlikeBlock;

    SectorContents(
            FrontierGalaxy space, Position corner, StellarRegion region, Occupancy occupancy, int earthlikeBlock) {
        this.space = space;
        this.corner = corner;
        this.region = region;
        this.occupancy = occupancy;
        this.earthlikeBlock = earthlikeBlock;
    }

    public Position corner() {
        return corner;
    }

    public StellarRegion region() {
        return region;
    }

    /** False for a cell of another sector. */
    public boolean exists(long x, long y, long z) {
        return SectorGrid.corner((x ^ corner.x()) | (y ^ corner.y()) | (z ^ corner.z())) == 0 && occupancy.has(x, y, z);
    }

    public List<Position> positions() {
        return occupancy.positions(corner);
    }

    public Optional<FrontierSystem> system(long x, long y, long z) {
        return exists(x, y, z) ? Optional.of(make(new Position(x, y, z))) : Optional.empty();
    }

    public List<FrontierSystem> systems() {
        List<Position> positions = positions();
        FrontierSystem[] systems = new FrontierSystem[positions.size()];
        for (int i = 0; i < systems.length; i++) {
            systems[i] = make(positions.get(i));
        }
        return List.of(systems);
    }

    FrontierSystem make(Position at) {
        return space.make(at, region, Occupancy.block(at.x(), at.y(), at.z()) == earthlikeBlock);
    }
}
