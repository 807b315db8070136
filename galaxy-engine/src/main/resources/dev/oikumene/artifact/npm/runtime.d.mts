// Written by `npm run format` from the runtime's JSDoc.

type Action = "FLEE" | "ATTACK" | "EAT" | "SLEEP" | "IDLE" | "MOVE_TOWARD";

/** A rock, in astronomical units from the star and km across. */
type Asteroid = {
    x: number;
    y: number;
    diameter: number;
};

declare const BLOCKS: readonly ["SPACE", "BERTH", "DEPOT", "CONTROL", "BAZAAR", "HOUSING", "PARK", "WORKS", "POWER"];

/** A ring around a star, in astronomical units. */
type Band = {
    inner: number;
    outer: number;
};

/** A creature's mind. */
declare class Behaviour {
    rule: number;
    constructor(rule: number);
    /** What to do in this tick, and the state to keep for the next. A state starts at 0. */
    step(state: number, senses: Iterable<Sense>): {
        state: number;
        action: Action;
    };
}

type Block = (typeof BLOCKS)[number];

/** What a system holds, as in `bodies.jsonl`. `mainWorld` is an index of `planets`, or -1. */
type Bodies = {
    star: Star;
    companion: {
        star: Star;
        separation: number;
    } | null;
    habitableZone: Band;
    frostLine: number;
    mainWorld: number;
    planets: Planet[];
    asteroidFields: Band[];
    station: boolean;
};

type BodiesConfig = {
    minStarMass: number;
    minLivingStarMass: number;
    binaryShare: number;
    neutronShare: number;
    asteroidFieldChance: number;
};

type Bytes = ArrayBuffer | ArrayBufferView | readonly number[];

/** A CostMap, or anything that knows the cells that it is asked about. */
type CellCosts = {
    costAt(point: Point): number;
};

type ChartFrame = {
    x: number;
    y: number;
    arms: number;
    bearing: number;
    armRadius: number;
    radius: number;
};

/** A row of `costmap_chunks`. */
type ChunkRow = {
    chunk: number;
    levels: string;
};

type Commodity = "FOOD" | "WATER" | "ORE" | "FUEL" | "MACHINERY" | "ELECTRONICS" | "MEDICINE" | "LUXURIES";

/** The name that the game gave a body, the share of its deposits that is gone, and whether it is destroyed. */
type Condition = {
    name: string | null;
    mined: number;
    destroyed: boolean;
};

/** A 64-bit whole number: a bigint, or a number that is a safe integer. */
type Coordinate = bigint | number;

/** `richness` runs from 1 to 100. */
type CoreSite = {
    name: string;
    kind: string;
    x: number;
    y: number;
    richness: number;
    text: string;
};

/** The costs of the cells in some rows of `costmap_chunks`. For `Voyages`, it stands in for a `CostMap`. */
declare class CostChunks {
    /** The numbers of the chunks that hold these cells, each once. */
    static under(config: CostMapConfig, cells: Path): number[];
    constructor(rows: Iterable<ChunkRow>, config: CostMapConfig);
    /** The cost of one cell. */
    costAt(point: Point): number;
}

/** What it costs to travel through each cell of the galaxy. */
declare class CostMap {
    /** Joins and decodes costmap.png. Rejects a file that is damaged or does not fit the configuration. */
    static decode(png: Bytes | readonly Bytes[], config: CostMapConfig): Promise<CostMap>;
    constructor(levels: Uint8Array, config: CostMapConfig);
    /** The cost of one cell. */
    costAt(point: Point): number;
    /** The cheapest passage between two cells: the same cost and the same path as the generator finds. */
    findRoute(from: Point, to: Point): Passage;
}

type CostMapConfig = {
    gridOriginX: number;
    gridOriginY: number;
    gridWidth: number;
    gridHeight: number;
    minCost: number;
    maxCost: number;
};

/** Prices and influence as pure functions of place and period. The game decides how long a period is. */
declare class Cycles {
    static of(metadata: {
        seed: string;
    }): Cycles;
    private constructor();
    /** Credits a unit, to two decimals. At a system it is lower if its trade codes make it a producer, and higher if a consumer. */
    price(commodity: Commodity, place: Site & {
        tradeCodes?: readonly string[];
    }, period: Coordinate): number;
    /** The share of each of the six factions. They add up to 1, unless a system's profile counts none: only as many as it counts have a share. */
    influence(place: Site & {
        civilization?: {
            factions: number;
        };
    }, period: Coordinate): number[];
}

declare const DISTRICTS: readonly ["SPACE", "PORT", "COMMAND", "COMMERCE", "HABITAT", "INDUSTRY"];

type District = (typeof DISTRICTS)[number];

/** A kind of event. `cause` is a hazard's label, or one of: anywhere, dust, spike, weather, tailwind, core, lawless, jump, gate, oikumene, lost_colony, hidden_enclave, uncharted. `rate` is its chance in a cell of that cause, as a percentage. `{system}` in a text stands for the name of the system that caused it. */
type EventKind = {
    kind: string;
    cause: string;
    harmful: boolean;
    rate: number;
    texts: readonly string[];
};

/** Every answer is computed from the seed and the coordinates, so any part can be asked for alone, in any order. */
declare class Frontier {
    /** Galaxy 0, which surrounds the chart. */
    static of(metadata: FrontierMetadata): Frontier;
    private constructor();
    /** Another galaxy of the same seed. All but galaxy 0 are centred on their own origin and have no chart. */
    galaxy(index: Coordinate): Frontier;
    /** Whether a cell belongs to the chart, where the frontier places nothing. */
    isCharted(x: Coordinate, y: Coordinate, z: Coordinate): boolean;
    /** Whether a cell holds a system. */
    exists(x: Coordinate, y: Coordinate, z: Coordinate): boolean;
    /** The system in a cell, if there is one. */
    system(x: Coordinate, y: Coordinate, z: Coordinate): FrontierSystem | undefined;
    /** The sector that holds a cell. */
    sector(x: Coordinate, y: Coordinate, z: Coordinate): Sector;
    /** The systems no further than `radius`, from 0 to 200, from a cell, nearest first. */
    within(x: Coordinate, y: Coordinate, z: Coordinate, radius: number): FrontierSystem[];
    /** A coarse view that makes no system: `[row][column]` is how many systems to expect in the sector at `(x + column * step, y + row * step, z)`. */
    density(x: Coordinate, y: Coordinate, z: Coordinate, step: Coordinate, columns: number, rows: number): number[][];
    /** A system's name, in the manner of the chart's. Names can repeat, so identify a system by galaxy and position. */
    name({ galaxy, position }: Pick<FrontierSystem, "galaxy" | "position">): string;
    /** The profile of a system's main world, unless it has neither a solid planet nor an asteroid field. */
    profile(system: FrontierSystem): SystemProfile | undefined;
    /** The largest rocks of one of a system's asteroid fields, counted from 0. */
    asteroids({ galaxy, position, bodies }: FrontierSystem, field: number): Asteroid[];
}

type FrontierConfig = {
    scaleLength: number;
    scaleHeight: number;
    systemsPerSector: number;
    straysPerSector: number;
    sectorsPerEarthlike: number;
};

type FrontierMetadata = {
    seed: string;
    contentHash: string;
    chartFrame?: ChartFrame;
    config: {
        bodies: BodiesConfig;
        frontier: FrontierConfig;
        names: {
            minLength: number;
            maxLength: number;
        };
    };
};

type FrontierSystem = {
    galaxy: bigint;
    position: Position;
    readonly bodies: Bodies;
};

/** Something that the game did to a system. `id` orders events of the same `time`. `body` is the index of a planet or an asteroid field, `amount` the share of its deposits that was mined, `name` its new name, and `settlers` how many people land. */
type GameEvent = {
    id: Coordinate;
    site: Site;
    time: Coordinate;
    kind: "MINED" | "DESTROYED" | "RENAMED" | "COLONISED";
    target: "SYSTEM" | "PLANET" | "ASTEROID_FIELD" | "STATION";
    body?: number;
    amount?: number;
    name?: string;
    settlers?: number;
};

type Gate = {
    from: GateEnd;
    to: GateEnd;
};

type GateEnd = {
    galaxy: bigint;
    x: bigint;
    y: bigint;
    z: bigint;
};

type Journey<R extends Route> = {
    cost: number;
    /** In travel order, each with the route as it was given. */
    legs: {
        fromId: string;
        toId: string;
        route: R;
    }[];
};

declare const LEGACY_ECONOMIES: readonly ["RICH_INDUSTRIAL", "AVERAGE_INDUSTRIAL", "POOR_INDUSTRIAL", "MAINLY_INDUSTRIAL", "MAINLY_AGRICULTURAL", "RICH_AGRICULTURAL", "AVERAGE_AGRICULTURAL", "POOR_AGRICULTURAL"];

declare const LEGACY_GOVERNMENTS: readonly ["ANARCHY", "FEUDAL", "MULTI_GOVERNMENT", "DICTATORSHIP", "COMMUNIST", "CONFEDERACY", "DEMOCRACY", "CORPORATE_STATE"];

/** The eight galaxies of 256 systems that the Tribonacci generator makes from three 16-bit words. */
declare class LegacyGalaxies {
    /** The galaxies of 1984. */
    static classic(): LegacyGalaxies;
    static of(first: number, second: number, third: number): LegacyGalaxies;
    private constructor();
    /** The systems of a galaxy from 0 to 7, by index. */
    systems(galaxy: number): LegacySystem[];
}

/** A system of the 1984 generator. `population` is in hundreds of millions, `productivity` in millions of credits and `radius` in km. */
type LegacySystem = {
    index: number;
    name: string;
    x: number;
    y: number;
    economy: (typeof LEGACY_ECONOMIES)[number];
    government: (typeof LEGACY_GOVERNMENTS)[number];
    techLevel: number;
    population: number;
    productivity: number;
    radius: number;
};

type NearbySystem = {
    id: string;
    name: string;
    x: number;
    y: number;
    classification: string;
    hazards?: readonly string[];
};

/** A game's stored events, to be laid over generated systems. */
declare class Overlay {
    /** The events may come in any order, and from any number of systems. Their ids must differ. */
    static of(events: Iterable<GameEvent>): Overlay;
    private constructor();
    /** The system at a site after its events up to and including `time`. With no profile, it cannot be colonised. */
    apply(site: Site, name: string, bodies: Bodies, time: Coordinate): SystemState;
    /** The same for a system as in its file, or for a profile from the frontier, with its profile as the events leave it. */
    applyTo(system: Site & Omit<SystemProfile, keyof Site | "mainWorld" | "hazards"> & {
        mainWorld?: number;
        hazards?: readonly string[];
    }, bodies: Bodies, time: Coordinate): SystemState;
}

/** The path's cells as [x, y], both ends included. */
type Passage = {
    cost: number;
    path: [number, number][];
};

/** Cells as [x, y], each a neighbour of the one before. */
type Path = readonly (readonly number[])[];

/** A planet. Its orbit is in astronomical units, its mass and radius in the Earth's, and its water a percentage. */
type Planet = {
    orbit: number;
    type: "asteroid" | "rocky" | "desert" | "ocean" | "earthlike" | "ice_giant" | "gas_giant";
    mass: number;
    radius: number;
    temperature: number;
    atmosphere: number;
    water: number;
    moons: number;
    rings: boolean;
};

/** A cell. Any system will do. */
type Point = {
    x: number;
    y: number;
};

/** A cell of space, in chart units. */
type Position = {
    x: bigint;
    y: bigint;
    z: bigint;
};

type ProfileDigit =
  | "size"
  | "atmosphere"
  | "temperature"
  | "hydrography"
  | "population"
  | "starport"
  | "government"
  | "lawLevel"
  | "technology"
  | "environment"
  | "resources";

declare const ROOMS: readonly ["SPACE", "CORRIDOR", "DOCK", "CUSTOMS", "CARGO", "FUEL", "OPERATIONS", "SECURITY", "SHOP", "BAR", "QUARTERS", "CLINIC", "GARDEN", "WORKSHOP", "REACTOR", "AIR_PLANT"];

type Room = (typeof ROOMS)[number];

/** Can be travelled both ways. */
type Route = {
    originId: string;
    destinationId: string;
    cost: number;
};

/** The routes that everyone knows. Build it once, and plan any number of journeys for any player. */
declare class RouteNetwork<R extends Route = Route> {
    constructor(routes: Iterable<R>);
    /** The same from numbers, which a Worker's first request can afford for many more routes. */
    static numbered(ids: readonly string[], routes: ArrayLike<number>): RouteNetwork;
    /** The cheapest journey, or null if no routes join the two systems. Among equals it has the fewest legs. */
    planJourney<D extends Route = R>(fromId: string, toId: string, { discoveries }?: {
        discoveries?: Iterable<D>;
    }): Journey<R | D> | null;
}

/** `publicCost` is that of the journey by public routes, if there is one. `knownBy` counts the players who have it. */
type RouteOffer = {
    cost: number;
    publicCost?: number | null;
    reaches: {
        attributes: {
            resources: number;
        };
        civilization: {
            population: number;
        };
    };
    knownBy?: number;
    outdated?: boolean;
};

/** A cube of space, 16 cells a side. Each of its 64 blocks holds one system at most. */
declare class Sector {
    /** Its cell with the least coordinates. */
    readonly corner: Position;
    private constructor();
    /** The share of heavy elements in its stars, on average; about 0.02 near the Sun. */
    get metallicity(): number;
    /** The age of its oldest stars, in billions of years. */
    get age(): number;
    /** Whether a cell lies in this sector and holds a system. */
    exists(x: Coordinate, y: Coordinate, z: Coordinate): boolean;
    /** The system in a cell of this sector. */
    system(x: Coordinate, y: Coordinate, z: Coordinate): FrontierSystem | undefined;
    /** Where its systems are. */
    positions(): Position[];
    /** Its systems. The bodies of each are made when they are first read. */
    systems(): FrontierSystem[];
}

type Sense = "HUNGRY" | "SEES_PLAYER" | "SEES_PREDATOR" | "HEALTH_LOW" | "NEAR_WATER" | "NIGHT";

/** Where a system is, charted or not. A charted system has no `galaxy` or `z`, which are then 0. */
type Site = {
    galaxy?: bigint | number;
    x: bigint | number;
    y: bigint | number;
    z?: bigint | number;
};

/** A star. Mass, luminosity and radius are in the Sun's, temperature in kelvin and age in billions of years. */
type Star = {
    type: "O" | "B" | "A" | "F" | "G" | "K" | "M" | "L" | "T" | "neutron";
    mass: number;
    luminosity: number;
    temperature: number;
    radius: number;
    colour: string;
    age: number;
    metallicity: number;
};

/** A station's deck, `width` by `height` rooms. A block is 3 rooms a side and a district 6. Each list runs row by row from the north-west corner; doors to the west and north are listed by the neighbours there. */
type StationLayout = {
    width: number;
    height: number;
    districts: District[];
    blocks: Block[];
    cells: {
        room: Room;
        doorEast: boolean;
        doorSouth: boolean;
    }[];
};

type SystemProfile = {
    galaxy: bigint;
    x: bigint;
    y: bigint;
    z: bigint;
    name: string;
    mainWorld: number;
    classification: "oikumene" | "uninhabited" | "lost_colony" | "hidden_enclave" | "colony";
    attributes: Record<"technology" | "environment" | "resources", number>;
    planetary: Record<"size" | "atmosphere" | "temperature" | "hydrography", number>;
    civilization: Record<"population" | "starport" | "government" | "factions" | "lawLevel", number>;
    tradeCodes: readonly string[];
    economics: Record<"gurpsTechLevel" | "perCapitaIncome" | "grossWorldProduct" | "resourceMultiplier" | "worldTradeNumber", number>;
    hazards: readonly string[];
};

/** A system after its events. Destroyed bodies keep their places. `ignored` are the events that had no effect. `profile` is that of its main world now, unless none was given or that world is destroyed. `settlers` live in its colony. */
type SystemState = {
    name: string;
    destroyed: boolean;
    bodies: Bodies;
    planets: Condition[];
    asteroidFields: Condition[];
    station: Condition | null;
    ignored: GameEvent[];
    profile: SystemProfile | null;
    settlers: number;
};

type TravelEvent = {
    kind: string;
    at: number;
    harmful: boolean;
    text: string;
    systemId: string | null;
};

type Trip = {
    cost: number;
    events: TravelEvent[];
};

type VoyageFrame = Omit<ChartFrame, "arms" | "bearing">;

/** What happens on the way, as pure functions of the seed, the place and the period. */
declare class Voyages {
    /** How far from a path `nearby` must reach. */
    static get REACH(): number;
    static of(metadata: VoyagesMetadata, costMap: CellCosts, events?: readonly EventKind[]): Voyages;
    /** The built-in table, for a game to start its own from. */
    static builtInEvents(): EventKind[];
    private constructor();
    /** The cost of a path in a period, and what befalls one voyage along it, in order. */
    travel(path: Path, { period, voyage, nearby }: {
        period: Coordinate;
        voyage: string;
        nearby?: Iterable<NearbySystem>;
    }): Trip;
    /** What a path costs under the weather and the politics of a period. */
    cost(path: Path, period: Coordinate): number;
    /** Copies of routes with their costs in a period. Give them to a `RouteNetwork` to plan a journey for it. */
    reprice<R extends {
        path: Path;
        cost: number;
    }>(routes: Iterable<R>, period: Coordinate): R[];
    /** A passage for a period, which goes round a storm when that pays. It stays within 40 cells of the box round its ends. */
    plan(from: Point, to: Point, period: Coordinate): Passage;
    /** From -1, a following wind, to 1, the heart of a storm. */
    weather(cell: Point, period: Coordinate): number;
    /** The harmful events to expect in 100 cells like this one. */
    danger(cell: Point, { period, nearby }: {
        period: Coordinate;
        nearby?: Iterable<NearbySystem>;
    }): number;
    /** What a discovered route is worth, in credits. */
    static value(route: RouteOffer): number;
    /** The places in the core that are worth its danger, richest first. */
    coreSites(): readonly CoreSite[];
    /** The gates to other galaxies. Each leads both ways. */
    gates(): Gate[];
    /** A jump within the frontier, between it and the chart's rim, or through a gate. An event's `at` counts units flown. */
    jump(from: Site, to: Site, { period, voyage }: {
        period: Coordinate;
        voyage: string;
    }): Trip;
}

type VoyagesConfig = {
    weatherSwing: number;
    politicsSwing: number;
    eventRate: number;
    dangerRate: number;
    coreRadius: number;
    coreSites: number;
    gates: number;
    jumpRange: number;
    jumpCost: number;
};

type VoyagesMetadata = {
    seed: string;
    chartFrame?: VoyageFrame;
    costMapConfig: CostMapConfig;
    config: {
        costMap: {
            baseOpenCost: number;
            openNoiseWeight: number;
        };
        frontier: {
            scaleLength: number;
        };
        voyages?: VoyagesConfig;
    };
};

/** The largest rocks of one of a system's asteroid fields, counted from 0. */
declare function asteroidsOf(metadata: {
    seed: string;
}, system: {
    x: number;
    y: number;
}, bodies: {
    asteroidFields: Band[];
}, field: number): Asteroid[];

/** What `CostMap.findRoute` gives, without the whole map. `read` fetches the rows of `costmap_chunks` that have the given numbers, in any order. It is called again, for others, if the search has to look farther. */
declare function findRouteInChunks(config: CostMapConfig, from: Point, to: Point, read: (chunks: number[]) => Promise<Iterable<ChunkRow>>): Promise<Passage>;

/** What one digit of a profile means, such as "thin atmosphere". The wording may change between releases. */
declare function profileWord(field: ProfileDigit, digit: number): string;

/** The words for all the digits of a system. */
declare function profileWords({ attributes, planetary, civilization }: {
    attributes: Record<"technology" | "environment" | "resources", number>;
    planetary: Record<"size" | "atmosphere" | "temperature" | "hydrography", number>;
    civilization: Record<"population" | "starport" | "government" | "lawLevel", number>;
}): Record<ProfileDigit, string>;

/** The layout of a system's station. Only a starport of class A or B has one. */
declare function stationOf(metadata: {
    seed: string;
    config: {
        bodies: {
            enabled: boolean;
        };
    };
}, system: {
    x: number;
    y: number;
    civilization: {
        starport: number;
    };
}): StationLayout | undefined;

export { asteroidsOf, stationOf, CostChunks, findRouteInChunks, CostMap, Behaviour, Cycles, Frontier, LegacyGalaxies, Overlay, profileWord, profileWords, RouteNetwork, Voyages };
export type { Action, Asteroid, Bodies, Commodity, Coordinate, CoreSite, EventKind, FrontierSystem, GameEvent, Gate, LegacySystem, Planet, Position, Sector, Sense, Site, Star, StationLayout, SystemProfile, SystemState, TravelEvent, Trip };
