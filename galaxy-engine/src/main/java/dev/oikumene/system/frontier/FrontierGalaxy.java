package dev.oikumene.system.frontier;

import dev.oikumene.config.GalaxyConfig;
import dev.oikumene.config.Pair;
import dev.oikumene.galaxy.release.ChartFrame;
import dev.oikumene.kernel.Dice;
import dev.oikumene.kernel.Seed;
import dev.oikumene.model.Asteroid;
import dev.oikumene.model.Bodies;
import dev.oikumene.model.FrontierSystem;
import dev.oikumene.model.Position;
import dev.oikumene.system.physics.StellarRegion;
import dev.oikumene.system.physics.SystemForge;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One galaxy of the frontier: from its disc to a sector, and from a sector to a system. It remembers no query. */
public final class FrontierGalaxy {
    private final long index;
    private final @Nullable ChartFrame chart;
    private final Disc disc;
    private final Regions regions;
    private final Earthlikes earthlikes;
    private final SystemForge forge;
    private final Seed existence;
    private final Seed contents;
    private final Seed names;

    /** {@code frame} counts only in galaxy 0. */
    public FrontierGalaxy(GalaxyConfig config, ChartFrame frame, long index) {
        Seed galaxy = Regions.galaxySeed(config, index);
        this.index = index;
        chart = index == 0 ? frame : null;
        disc = chart == null ? Disc.further(config.frontier(), galaxy) : Disc.around(chart, config.frontier(), galaxy);
        regions = new Regions(galaxy, chart == null ? new Pair(0, 0) : chart.centre());
        earthlikes =
                new Earthlikes(galaxy.derive("earthlikes"), config.frontier().sectorsPerEarthlike());
        forge = new SystemForge(config.bodies());
        existence = galaxy.derive("existence");
        contents = galaxy.derive("contents");
        names = galaxy.derive("names");
    }

    public long index() {
        return index;
    }

    public boolean isCharted(long x, long y, long z) {
        return chart != null && ChartedSpace.holds(chart, x, y, z);
    }

    /** The systems that the sector around a point can expect, apart from an Earth-like. */
    public double density(long x, long y, long z) {
        return isCharted(x, y, z) ? 0 : Math.min(Occupancy.BLOCKS, disc.systemsInSector(x, y, z));
    }

    /** The sector that holds a point. */
    public SectorContents sector(long x, long y, long z) {
        Position corner = new Position(SectorGrid.corner(x), SectorGrid.corner(y), SectorGrid.corner(z));
        Seed seed = at(existence, corner);
        double expected = density(x, y, z);
        int earthlike = earthlikes.inSector(x, y, z, expected) ? Math.floorMod(seed.value(), Occupancy.BLOCKS) : -1;
        return new SectorContents(
                this, corner, regions.at(x, y, z), new Occupancy(seed, expected, earthlike), earthlike);
    }

    public List<Asteroid> asteroids(FrontierSystem system, int field) {
        Bodies.Band band = system.bodies().asteroidFields().get(field);
        return SystemForge.asteroids(at(contents, system.position()), field, band);
    }

    public Dice nameDice(Position position) {
        return at(names, position).dice();
    }

    FrontierSystem make(Position position, StellarRegion region, boolean earthlike) {
        return new FrontierSystem(index, position, forge.wild(at(contents, position), region, earthlike));
    }

    private static Seed at(Seed layer, Position position) {
        return layer.at(position.x(), position.y(), position.z());
    }
}
