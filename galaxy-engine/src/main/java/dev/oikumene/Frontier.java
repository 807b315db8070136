package dev.oikumene;

import dev.oikumene.config.GalaxyConfig;
import dev.oikumene.config.NamesConfig;
import dev.oikumene.galaxy.naming.FamiliarNames;
import dev.oikumene.galaxy.naming.ForbiddenNames;
import dev.oikumene.galaxy.naming.Namer;
import dev.oikumene.galaxy.release.ChartFrame;
import dev.oikumene.kernel.Dice;
import dev.oikumene.kernel.Lazy;
import dev.oikumene.model.Asteroid;
import dev.oikumene.model.FrontierSystem;
import dev.oikumene.model.GalaxyException;
import dev.oikumene.model.Position;
import dev.oikumene.model.Site;
import dev.oikumene.model.SystemProfile;
import dev.oikumene.system.frontier.ChartedSpace;
import dev.oikumene.system.frontier.FrontierGalaxy;
import dev.oikumene.system.frontier.FrontierSurveys;
import dev.oikumene.system.frontier.SectorContents;
import dev.oikumene.system.frontier.SectorGrid;
import dev.oikumene.system.physics.WildProfiles;
import dev.oikumene.view.text.SectorSheet;
import java.util.List;
import java.util.Optional;

/**
 * The space beyond the chart. Every answer is computed from the seed and the coordinates, so any part can be asked for
 * alone, in any order, on any thread. Coordinates are in chart units, and any {@code long} is valid.
 */
public final class Frontier {
    private final GalaxyConfig config;
    private final FrontierGalaxy space;
    private final Lazy<Namer> namer;

    private final ChartFrame frame;
    private final ForbiddenNames forbidden;

    private Frontier(GalaxyConfig config, ChartFrame frame, long index, Lazy<Namer> namer) {
        this.config = config;
        this.frame = frame;
        this.space = new FrontierGalaxy(config, frame, index);
        this.namer = namer;
        forbidden = new ForbiddenNames(config);
    }

    /**
     * Galaxy 0, which surrounds the chart. This places the chart's stars to find its extent, so keep the result.
     *
     * @throws GalaxyException if the configuration keeps a release's systems, whose extent only {@link Galaxy#frontier} knows
     */
    public static Frontier of(GalaxyConfig config) {
        if (config.keep().keepsSystems()) {
            throw new GalaxyException(
                    "This galaxy keeps a release, so its parameters do not say where the frontier starts. Use galaxy.frontier().");
        }
        return around(config, ChartedSpace.frame(config));
    }

    static Frontier around(GalaxyConfig config, ChartFrame frame) {
        return new Frontier(
                config, frame, 0, new Lazy<>(() -> Namer.of(config.names().corpus())));
    }

    /** Another galaxy of the same seed. All but galaxy 0 are centred on their own origin and have no chart. */
    public Frontier galaxy(long index) {
        return index == space.index() ? this : new Frontier(config, frame, index, namer);
    }

    /** Whether a cell belongs to the chart, where the frontier places nothing. */
    public boolean isCharted(long x, long y, long z) {
        return space.isCharted(x, y, z);
    }

    /** Whether a cell holds a system. To test many cells that lie together, ask their {@link #sector}. */
    public boolean exists(long x, long y, long z) {
        return space.sector(x, y, z).exists(x, y, z);
    }

    /** The system in a cell, with all that it holds. */
    public Optional<FrontierSystem> system(long x, long y, long z) {
        return space.sector(x, y, z).system(x, y, z);
    }

    /** The sector that holds a cell. */
    public Sector sector(long x, long y, long z) {
        return new Sector(space.sector(x, y, z));
    }

    /**
     * The systems no further than {@code radius} from a cell, nearest first.
     *
     * @throws dev.oikumene.model.GalaxyException unless the radius is from 0 to 200
     */
    public List<FrontierSystem> within(long x, long y, long z, int radius) {
        return FrontierSurveys.within(space, new Position(x, y, z), radius);
    }

    /**
     * A coarse view that makes no system: element {@code [row][column]} is how many systems to expect in the sector at
     * {@code (x + column * step, y + row * step, z)}.
     *
     * @throws dev.oikumene.model.GalaxyException unless the step is positive, each side is from 1 to 2,048 and every sample fits a long
     */
    public double[][] density(long x, long y, long z, long step, int columns, int rows) {
        return FrontierSurveys.density(space, new Position(x, y, z), step, columns, rows);
    }

    /** A system's name, in the manner of the chart's. Names can repeat, so identify a system by galaxy and position. */
    public String name(FrontierSystem system) {
        Dice dice = galaxy(system.galaxy()).space.nameDice(system.position());
        NamesConfig names = config.names();
        return namer.get()
                .wanted(
                        dice,
                        names.minLength(),
                        names.maxLength(),
                        word -> !(names.screenFamiliar() && FamiliarNames.has(word)) && !forbidden.bar(word));
    }

    /** The profile of a system's main world, read off its bodies. Empty if it has neither a solid planet nor an asteroid field. */
    public Optional<SystemProfile> profile(FrontierSystem system) {
        return WildProfiles.of(Site.of(system), name(system), system.bodies());
    }

    /** The largest rocks of one of a system's {@linkplain dev.oikumene.model.Bodies#asteroidFields fields}, counted from 0. */
    public List<Asteroid> asteroids(FrontierSystem system, int field) {
        return galaxy(system.galaxy()).space.asteroids(system, field);
    }

    /** The sector that holds a cell, as text for a terminal: its region, its systems and a map. */
    public String describeSector(long x, long y, long z) {
        return SectorSheet.of(space, space.sector(x, y, z), this::name, this::profile);
    }

    /** A cube of space, with what its systems share worked out once. */
    public static final class Sector {
        /** In chart units. Sectors start at multiples of it. */
        public static final int SIDE = SectorGrid.SECTOR_SIDE;

        private final SectorContents contents;

        private Sector(SectorContents contents) {
            this.contents = contents;
        }

        /** Its cell with the least coordinates. */
        public Position corner() {
            return contents.corner();
        }

        /** The share of heavy elements in its stars, on average; about 0.02 near the Sun. */
        public double metallicity() {
            return contents.region().metallicity();
        }

        /** The age of its oldest stars, in billions of years. */
        public double age() {
            return contents.region().age();
        }

        /** Whether a cell, in the galaxy's coordinates, lies in this sector and holds a system. */
        public boolean exists(long x, long y, long z) {
            return contents.exists(x, y, z);
        }

        /** Where its systems are, without making them. */
        public List<Position> positions() {
            return contents.positions();
        }

        /** Its systems, in the order of {@link #positions}. */
        public List<FrontierSystem> systems() {
            return contents.systems();
        }
    }
}
