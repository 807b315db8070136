/// <reference lib="es2020" />

/** This galaxy's `metadata.json`. */
export declare const metadata: Metadata;

export type Metadata = Files["metadata.json"];
export type StarSystem = Files["systems/<id>.json"];

/** What each JSON file of the galaxy or of a world holds. For `bodies.jsonl`, it is one line. */
export interface Files {
  "bodies.jsonl": {
    systemId: string;
    star: {
      type: "O" | "B" | "A" | "F" | "G" | "K" | "M" | "L" | "T" | "neutron";
      /** In Suns, as are luminosity and radius */
      mass: number;
      luminosity: number;
      /** Kelvin */
      temperature: number;
      radius: number;
      colour: string;
      /** Billions of years */
      age: number;
      metallicity: number;
    };
    companion: {
      star: {
        type: "O" | "B" | "A" | "F" | "G" | "K" | "M" | "L" | "T" | "neutron";
        /** In Suns, as are luminosity and radius */
        mass: number;
        luminosity: number;
        /** Kelvin */
        temperature: number;
        radius: number;
        colour: string;
        /** Billions of years */
        age: number;
        metallicity: number;
      };
      separation: number;
    } | null;
    habitableZone: {
      inner: number;
      outer: number;
    };
    frostLine: number;
    /** An index into planets */
    mainWorld: number;
    planets: Array<{
      orbit: number;
      type: "asteroid" | "rocky" | "desert" | "ocean" | "earthlike" | "ice_giant" | "gas_giant";
      /** In Earths, as is radius */
      mass: number;
      radius: number;
      /** Kelvin */
      temperature: number;
      atmosphere: number;
      /** Percent of the surface */
      water: number;
      moons: number;
      rings: boolean;
    }>;
    asteroidFields: Array<{
      inner: number;
      outer: number;
    }>;
    station: boolean;
  };
  "canon.json": {
    $schema?: string;
    /** The system of the Oikumene that has the title */
    capital?: [number, number] | string | number | boolean;
    /** No generated name is or holds one of these */
    forbiddenNames?: Array<string | number | boolean>;
    systems?: Array<{
      /** Where the system is, as [x, y] */
      at?: [number, number];
      id?: string;
      x?: number;
      y?: number;
      /** Makes a new system; what is not given is rolled */
      add?: boolean;
      remove?: boolean;
      name?: string | number | boolean;
      tags?: Array<string | number | boolean> | string;
      notes?: string | number | boolean;
      /** Who lives there */
      classification?: "oikumene" | "uninhabited" | "lost_colony" | "hidden_enclave";
      /** 0 is early spacefaring */
      technology?: number;
      /** 0 or more is mild */
      environment?: number;
      /** 0 is ordinary */
      resources?: number;
      /** Diameter, in 1,600 km */
      size?: number;
      /** 4 to 9 can be breathed */
      atmosphere?: number;
      /** 5 to 9 is mild */
      temperature?: number;
      /** Tenths under water */
      hydrography?: number;
      /** People, as a power of ten */
      population?: number;
      /** 0 is class X, 5 is class A */
      starport?: 0 | 1 | 2 | 3 | 4 | 5 | "A" | "B" | "C" | "D" | "E" | "X";
      /** 0 is none */
      government?: number;
      /** Rivals for power */
      factions?: number;
      /** Higher is stricter */
      lawLevel?: number;
    }>;
    routes?: {
      close?: Array<[[number, number] | string | number | boolean, [number, number] | string | number | boolean]>;
      /** Any two systems, at any distance */
      open?: Array<[[number, number] | string | number | boolean, [number, number] | string | number | boolean]>;
    };
    /** By the world's id */
    worlds?: Record<string, Record<string, Record<string, string | number | boolean>>>;
  } | Array<{
    /** Where the system is, as [x, y] */
    at?: [number, number];
    id?: string;
    x?: number;
    y?: number;
    /** Makes a new system; what is not given is rolled */
    add?: boolean;
    remove?: boolean;
    name?: string | number | boolean;
    tags?: Array<string | number | boolean> | string;
    notes?: string | number | boolean;
    /** Who lives there */
    classification?: "oikumene" | "uninhabited" | "lost_colony" | "hidden_enclave";
    /** 0 is early spacefaring */
    technology?: number;
    /** 0 or more is mild */
    environment?: number;
    /** 0 is ordinary */
    resources?: number;
    /** Diameter, in 1,600 km */
    size?: number;
    /** 4 to 9 can be breathed */
    atmosphere?: number;
    /** 5 to 9 is mild */
    temperature?: number;
    /** Tenths under water */
    hydrography?: number;
    /** People, as a power of ten */
    population?: number;
    /** 0 is class X, 5 is class A */
    starport?: 0 | 1 | 2 | 3 | 4 | 5 | "A" | "B" | "C" | "D" | "E" | "X";
    /** 0 is none */
    government?: number;
    /** Rivals for power */
    factions?: number;
    /** Higher is stricter */
    lawLevel?: number;
  }>;
  "continent/world.json": {
    formatVersion: 1;
    contentHash: string;
    extentKm: number;
    rasterSize: 64 | 128 | 256 | 512 | 1024 | 2048;
    latitude?: number;
    longitude?: number;
    masses: Array<{
      id: number;
      coast: Array<Array<[number, number]>>;
    }>;
    ridges: Array<{
      id: number;
      widthKm: number;
      metres: number;
      crest: Array<[number, number]>;
    }>;
    basins: Array<{
      id: number;
      depthMetres: number;
      outline: Array<Array<[number, number]>>;
    }>;
    lakes: Array<{
      id: number;
      level: number;
      shore: Array<Array<[number, number]>>;
    }>;
    rivers: Array<{
      id: number;
      order: number;
      widthMetres: number;
      mouth: "river" | "lake" | "sea" | "edge";
      into: number;
      course: Array<[number, number]>;
      levels: number[];
    }>;
    realms: Array<{
      id: number;
      government?: "none" | "clan" | "company" | "commune" | "oligarchy" | "republic" | "technocracy" | "colony" | "state" | "bureaucracy" | "autocracy" | "theocracy" | "other" | "faction";
      name: string;
      biome: "plains" | "forest" | "highlands" | "snow" | "freshwater" | "wetland" | "desert" | "tundra" | "scrub" | "lichen" | "mould" | "regolith" | "basalt" | "salt" | "cinders" | "acid" | "sulphur" | "tar";
      mass: number;
      areaKm2: number;
      seat: [number, number];
      shape: Array<Array<Array<[number, number]>>>;
    }>;
    provinces: Array<{
      id: number;
      name: string;
      biome: "plains" | "forest" | "highlands" | "snow" | "freshwater" | "wetland" | "desert" | "tundra" | "scrub" | "lichen" | "mould" | "regolith" | "basalt" | "salt" | "cinders" | "acid" | "sulphur" | "tar";
      mass: number;
      areaKm2: number;
      seat: [number, number];
      shape: Array<Array<Array<[number, number]>>>;
      realm: number;
      neighbours: number[];
    }>;
    locations: Array<{
      id: number;
      name: string;
      biome: "plains" | "forest" | "highlands" | "snow" | "freshwater" | "wetland" | "desert" | "tundra" | "scrub" | "lichen" | "mould" | "regolith" | "basalt" | "salt" | "cinders" | "acid" | "sulphur" | "tar";
      mass: number;
      areaKm2: number;
      seat: [number, number];
      shape: Array<Array<Array<[number, number]>>>;
      settlement?: "none" | "camp" | "hamlet" | "village" | "town" | "city" | "metropolis" | "outpost" | "warren" | "dome" | "arcology";
      population?: number;
      province: number;
      neighbours: number[];
    }>;
    roads: Array<{
      id: number;
      from: number;
      to: number;
      kind: "highway" | "road" | "track";
      cost: number;
      course: Array<[number, number]>;
      crossings: Array<{
        means: "ford" | "bridge" | "ferry";
        water: number;
        position: [number, number];
      }>;
    }>;
    features: Array<{
      id: number;
      kind: "capital" | "town" | "port" | "peak" | "pass" | "marsh" | "lakeshore";
      location: number;
      position: [number, number];
      footprint: Array<Array<[number, number]>>;
    }>;
    labels: Array<{
      kind: "realm" | "province" | "ridge" | "lake" | "river" | "location" | "road";
      subject: number;
      text: string;
      position: [number, number];
      offset: number;
      pixels: number;
      minZoom: number;
    }>;
    influences: Array<{
      id: number;
      name: string;
      sources: Array<{
        position: [number, number];
        radiusKm: number;
      }>;
    }>;
  };
  "globe/globe.json": {
    formatVersion: 1;
    /** Row 0 is the north; column 0 starts at 180 degrees west. */
    projection: "equirectangular";
    width: number;
    height: number;
    terrain: "automaton" | "noise" | "greatCircles";
    planet: {
      radiusKm: number;
      oceanShare: number;
      /** The mean, in kelvin. */
      temperature: number;
      atmosphere: number;
    };
    automaton: {
      rule: number;
      class: number;
      density: number;
      symmetry: number;
      complexity: number;
    };
    maps: {
      height: {
        file: "height.png";
        seaLevel: 32768;
        /** Metres are (value - seaLevel) * metresPerStep. */
        metresPerStep: 0.5;
      };
      moisture: {
        file: "moisture.png";
        full: 65535;
      };
      biome: {
        file: "biome.png";
      };
      rivers: {
        file: "rivers.png";
        /** By value, the columns and rows to the next cell downstream; null for no river. */
        steps: Array<[number, number] | null>;
      };
      normal: {
        file: "normal.png";
        /** The slopes are those of a sphere of this radius. */
        radiusKm: number;
      };
    };
    palette: "living" | "arid" | "frozen" | "scorched" | "airless" | "corrosive" | "toxic";
    biomes: Array<{
      value: number;
      name: string;
      colour: string;
      share: number;
    }>;
  };
  "life/deposits.json": {
    formatVersion: 1;
    width: 768;
    height: 384;
    spawn: {
      x: number;
      y: number;
    };
    minerals: Array<{
      value: number;
      name: string;
      cells: number;
    }>;
    questSites: Array<{
      x: number;
      y: number;
    }>;
  };
  "life/fauna.json": {
    formatVersion: 1;
    species: Array<{
      id: number;
      name: string;
      biome: string;
      swims: boolean;
      behaviourRule: number;
      hue: number;
      size: number;
      mesh: string;
      voxelMesh: string;
      plan: string[];
      depths: string[];
    }>;
  };
  "life/flora.json": {
    formatVersion: 1;
    species: Array<{
      id: number;
      name: string;
      biome: string;
      habit: "TREE" | "CONIFER" | "SHRUB" | "FERN" | "CACTUS" | "CORAL" | "CRYSTAL" | "SPIRE" | "CUSHION" | "FUNGUS";
      axiom: string;
      production: string;
      angle: number;
      ratio: number;
      iterations: number;
      trunk: number;
      hue: number;
      height: number;
      mesh: string;
    }>;
    stands: Array<{
      species: number;
      latitude: number;
      longitude: number;
      scale: number;
      leafDensity: number;
    }>;
  };
  "manifest.json": {
    formatVersion: number;
    kind: string;
    contentHash: string;
    layers: Record<string, string>;
    validations?: Record<string, string>;
    files: Array<{
      path: string;
      size: number;
      sha256: string;
    }>;
  };
  "metadata.json": {
    formatVersion: number;
    seed: string;
    version: string;
    generatedAt: string;
    contentHash: string;
    galaxyConfig: {
      center: [number, number];
      size: [number, number];
      arms: number;
      deg: number;
      turn: number;
      dynSizeFactor: number;
      spcFactor: number;
      multiplier: number;
      limit: number | null;
    };
    costMapConfig: {
      gridOriginX: number;
      gridOriginY: number;
      gridWidth: number;
      gridHeight: number;
      minCost: number;
      maxCost: number;
      quantization: "uint8_linear";
    };
    perlinConfig: {
      baseLayer: {
        frequency: number;
        octaves: number;
      };
      wallLayer: {
        frequency: number;
        octaves: number;
      };
    };
    caConfig: {
      fillProbability: number;
      iterations: number;
      rule: "4-5" | "4-5-extended";
    };
    densityConfig: {
      radius: number;
    };
    oikumeneConfig: {
      coreExclusionRadius: number;
      clusterRadius: number;
      targetCount: number;
    };
    routeConfig: {
      maxRange: number;
    };
    /** Where the chart ends and the frontier begins. Format 1 may lack it */
    chartFrame: {
      x: number;
      y: number;
      arms: number;
      bearing: number;
      armRadius: number;
      radius: number;
    };
    stats: {
      totalSystems: number;
      oikumeneSystems: number;
      beyondSystems: number;
      beyondUninhabited: number;
      beyondLostColonies: number;
      beyondHiddenEnclaves: number;
      oikumeneRoutes: number;
      bridgeRoutes: number;
      averageRouteCost: number;
      capitalId: string;
      openCells: number;
      carvedCells: number;
    };
    /** Every parameter, in the pom's keys */
    config: GalaxyConfig;
  };
  "planet.json": {
    formatVersion: 1;
    id: string;
    /** Absent from a world that stands alone */
    systemId?: string;
    systemName?: string;
    /** Counted from the star */
    planet?: number;
    oceanShare: number;
    /** Kelvin */
    temperature: number;
    atmosphere: number;
    radiusKm: number;
    profile?: {
      resources: number;
      population: number;
      technology: number;
      government: number;
      factions: number;
    };
    products: string[];
    config: Record<string, string>;
  };
  "provenance.json": {
    formatVersion: number;
    founder: {
      x: number;
      y: number;
    };
    habitable?: {
      x: number;
      y: number;
    };
    removed: Array<{
      id: string;
      x: number;
      y: number;
    }>;
    removedEarlier: Array<{
      id: string;
      x: number;
      y: number;
    }>;
    kept: Array<{
      x: number;
      y: number;
    }>;
  };
  "routes.json": {
    routes: Array<{
      originId: string;
      destinationId: string;
      cost: number;
      /** Present, and true, on a route that exceeds the range */
      bridge?: boolean;
      path: Array<[number, number]>;
    }>;
  };
  "strategy/map.json": {
    formatVersion: 1;
    width: number;
    height: number;
    players: number;
    attempts: number;
    /** The relief at the shore. Elevations count from it. */
    seaLevel: number;
    fairness: {
      strategicSpread: number;
      rivalVariation: number;
      landVariation: number;
      /** The greatest walkableLand of a start over the least. */
      walkableRatio?: number;
    };
    greatCircles: Array<{
      type: "continental_boundary" | "mountain_range" | "ocean_trench";
      x: number;
      y: number;
      z: number;
      radius: number;
      height: number;
      weight: number;
    }>;
    clusters: Array<{
      resource: "IRON" | "COPPER" | "COAL" | "OIL" | "URANIUM" | "GOLD" | "GEMS" | "WHEAT" | "CATTLE" | "FISH" | "STONE" | "WOOD" | "GAME" | "SALT" | "SILICA" | "WATER_ICE";
      tiles: number[];
    }>;
  };
  "strategy/starts.json": {
    formatVersion: 1;
    starts: Array<{
      player: number;
      center: {
        x: number;
        y: number;
      };
      city: {
        x: number;
        y: number;
      };
      score: number;
      nearestRival: number;
      region: {
        minX: number;
        maxX: number;
        minY: number;
        maxY: number;
        land: number;
        basic: number;
        strategic: number;
      };
      footprint: {
        minX: number;
        maxX: number;
        minY: number;
        maxY: number;
        land: number;
        basic: number;
        strategic: number;
      };
      revealed: {
        minX: number;
        maxX: number;
        minY: number;
        maxY: number;
        tiles: number;
      };
      /** The tiles that can be walked to from the city, divided by the players on them. */
      walkableLand?: number;
      openRegions: number;
    }>;
  };
  "strategy/tiles.json": {
    formatVersion: 1;
    tiles: Array<{
      x: number;
      y: number;
      elevation: number;
      terrain: "OCEAN" | "SHALLOW_WATER" | "LAKE" | "ICE" | "TUNDRA" | "FOREST" | "GRASSLAND" | "PLAINS" | "JUNGLE" | "SAVANNA" | "DESERT" | "HILLS" | "MOUNTAIN" | "BARE_ROCK" | "REGOLITH" | "SALT_FLAT" | "SCRUB" | "SNOWFIELD";
      climate: "TROPICAL" | "SUBTROPICAL" | "TEMPERATE" | "POLAR";
      river?: number;
      flow?: "N" | "NE" | "E" | "SE" | "S" | "SW" | "W" | "NW";
      coastal?: true;
      yield?: 1.2;
      resource?: "IRON" | "COPPER" | "COAL" | "OIL" | "URANIUM" | "GOLD" | "GEMS" | "WHEAT" | "CATTLE" | "FISH" | "STONE" | "WOOD" | "GAME" | "SALT" | "SILICA" | "WATER_ICE";
    }>;
  };
  "systems/<id>.json": {
    /** Follows from the seed and the position */
    id: string;
    /** Unique, ignoring case */
    name: string;
    /** Position, to the east */
    x: number;
    /** Position, to the north */
    y: number;
    /** Whether it is civilised */
    isOikumene: boolean;
    /** Who lives there */
    classification: "oikumene" | "uninhabited" | "lost_colony" | "hidden_enclave";
    density: {
      /** Systems nearby */
      neighborCount: number;
      /** What crowding costs */
      environmentPenalty: number;
    };
    attributes: {
      /** 0 is early spacefaring */
      technology: number;
      /** 0 or more is mild */
      environment: number;
      /** 0 is ordinary */
      resources: number;
    };
    planetary: {
      /** Diameter, in 1,600 km */
      size: number;
      /** 4 to 9 can be breathed */
      atmosphere: number;
      /** 5 to 9 is mild */
      temperature: number;
      /** Tenths under water */
      hydrography: number;
    };
    civilization: {
      /** People, as a power of ten */
      population: number;
      /** 0 is class X, 5 is class A */
      starport: number;
      /** 0 is none */
      government: number;
      /** Rivals for power */
      factions: number;
      /** Higher is stricter */
      lawLevel: number;
    };
    /** What traders know it for */
    tradeCodes: Array<"Agricultural" | "Asteroid" | "Barren" | "Dangerous" | "Desert" | "Garden" | "High Population" | "High Tech" | "Ice-Capped" | "Industrial" | "Low Population" | "Low Tech" | "Non-Agricultural" | "Non-Industrial" | "Poor" | "Rich" | "Strange Oceans" | "Vacuum" | "Water World">;
    economics: {
      /** Technology as in GURPS */
      gurpsTechLevel: number;
      /** Credits a head */
      perCapitaIncome: number;
      /** Income of all, in hundreds */
      grossWorldProduct: number;
      /** What the land yields */
      resourceMultiplier: number;
      /** Trade, on a log scale */
      worldTradeNumber: number;
    };
    /** Why it is dangerous */
    hazards: Array<"radiation" | "flares" | "meteors" | "vacuum" | "thin air" | "toxic air" | "corrosive air" | "ice" | "cold" | "heat" | "drought" | "storms" | "quakes" | "plague" | "predators">;
    /** The game's own labels, from canon */
    tags?: string[];
    /** The game's own text, from canon */
    notes?: string;
  };
  "trade.json": {
    partners: Array<{
      systemId: string;
      rank: number;
      partnerId: string;
      volume: number;
      legs: number;
    }>;
  };
}

/** A row of each table, as D1 gives it. Flags are 0 or 1, and lists are JSON. A `_live` view has its table's rows. */
export interface Rows {
  galaxy: {
    id: number;
    format_version: number;
    version: string;
    seed: string;
    content_hash: string;
    costmap_hash: string;
    metadata: string;
    complete: number;
  };
  galaxy_progress: {
    id: number;
    script: string;
    baseline_hash: string;
    target_hash: string;
    step: number;
  };
  systems: {
    id: string;
    name: string;
    x: number;
    y: number;
    is_oikumene: number;
    classification: string;
    neighbor_count: number;
    environment_penalty: number;
    technology: number;
    environment: number;
    resources: number;
    size: number;
    atmosphere: number;
    temperature: number;
    hydrography: number;
    population: number;
    starport: number;
    government: number;
    factions: number;
    law_level: number;
    trade_codes: string;
    gurps_tech_level: number;
    per_capita_income: number;
    gross_world_product: number;
    resource_multiplier: number;
    world_trade_number: number;
    retired: number;
  };
  routes: {
    origin_id: string;
    destination_id: string;
    cost: number;
    bridge: number;
    path: string;
  };
  trade_partners: {
    system_id: string;
    rank: number;
    partner_id: string;
    volume: number;
    legs: number;
  };
  bodies: {
    system_id: string;
    star_type: string;
    planets: number;
    station: number;
    data: string;
  };
  costmap: {
    part: number;
    data: number[];
  };
  player_routes: {
    player_id: string;
    origin_id: string;
    destination_id: string;
    cost: number;
    path: string;
    costmap_hash: string;
  };
  events: {
    id: number;
    galaxy: string;
    x: string;
    y: string;
    z: string;
    time: number;
    kind: string;
    target: string;
    body: number;
    amount: number;
    name: string;
  };
  system_extras: {
    system_id: string;
    fields: string;
  };
  system_extras_packed: {
    id_start: string;
    fields_by_id: string;
  };
  costmap_chunks: {
    chunk: number;
    levels: string;
  };
  event_settlers: {
    event_id: number;
    settlers: number;
  };
  worlds: {
    world_id: string;
    product: string;
    content_hash: string;
    step: number;
    complete: number;
  };
  worlds_retired: {
    world_id: string;
    table_name: string;
    row_key: string;
  };
  strategy_maps: {
    world_id: string;
    width: number;
    height: number;
    players: number;
    sea_level: number;
  };
  strategy_tiles: {
    world_id: string;
    x: number;
    y: number;
    elevation: number;
    terrain: string;
    climate: string;
    river: number;
    flow: string;
    coastal: number;
    yield: number;
  };
  strategy_resources: {
    world_id: string;
    x: number;
    y: number;
    resource: string;
    strategic: number;
    cluster: number;
  };
  strategy_starts: {
    world_id: string;
    player: number;
    center_x: number;
    center_y: number;
    city_x: number;
    city_y: number;
    score: number;
    min_x: number;
    max_x: number;
    min_y: number;
    max_y: number;
  };
  strategy_revealed: {
    world_id: string;
    player: number;
    x: number;
    y: number;
    visibility: string;
  };
  continent_realms: {
    world_id: string;
    id: number;
    name: string;
    biome: string;
    x: number;
    y: number;
    area_km2: number;
  };
  continent_provinces: {
    world_id: string;
    id: number;
    name: string;
    biome: string;
    x: number;
    y: number;
    area_km2: number;
    realm_id: number;
    neighbours: string;
  };
  continent_locations: {
    world_id: string;
    id: number;
    name: string;
    biome: string;
    x: number;
    y: number;
    area_km2: number;
    province_id: number;
    neighbours: string;
    mass_id: number;
    elevation: number;
  };
  continent_roads: {
    world_id: string;
    from_id: number;
    to_id: number;
    id: number;
    kind: string;
    length_km: number;
    cost: number;
    crossings: number;
    course: string;
  };
  continent_governments: {
    world_id: string;
    realm_id: number;
    government: string;
  };
  continent_settlements: {
    world_id: string;
    location_id: number;
    settlement: string;
    population: number;
  };
  life_maps: {
    world_id: string;
    width: number;
    height: number;
    chunk_size: number;
    spawn_x: number;
    spawn_y: number;
  };
  life_plants: {
    world_id: string;
    id: number;
    name: string;
    biome: string;
    habit: string;
    hue: number;
    height: number;
    mesh: string;
  };
  life_creatures: {
    world_id: string;
    id: number;
    name: string;
    biome: string;
    swims: number;
    behaviour_rule: number;
    hue: number;
    size: number;
    mesh: string;
  };
  life_minerals: {
    world_id: string;
    value: number;
    name: string;
    cells: number;
  };
  life_deposits: {
    world_id: string;
    chunk_x: number;
    chunk_y: number;
    kinds: number[];
    amounts: number[];
  };
  life_quest_sites: {
    world_id: string;
    x: number;
    y: number;
    latitude: number;
    longitude: number;
  };
  systems_full: Rows["systems"] & { hazards: string; tags: string; notes: string };
  events_full: Rows["events"] & { settlers: number };
}

/** A row of `systems_full` as in `systems/<id>.json`. From a row of `systems`, the fields that it lacks are empty. */
export declare function systemFromRow(row: Rows["systems"]): Required<StarSystem>;

/** A row of `events_full`, or of `events`, for `Overlay.of`. */
export declare function eventFromRow(row: Rows["events"]): GameEvent;

type GalaxyConfig = {
  /** Any text. The same seed and parameters always give the same galaxy. */
  seed: string;
  /** Picks the defaults of the other parameters, and nothing else. */
  edition: number;
  stars: {
    /** Number of spiral arms. */
    arms: number;
    /** How far each arm winds, in radians. */
    deg: number;
    /** Sparseness: lower gives larger clouds with more stars. */
    spcFactor: number;
    /** Rotation of the whole galaxy, in radians. */
    turn: number;
    /** Scales the arms' length and the stars along them. */
    dynSizeFactor: number;
    /** Scales the final coordinates, without adding stars. */
    multiplier: number;
    /** Stop after placing this many stars, arm by arm; stars that share a cell count too. */
    limit: number | null;
    size: {
      /** Size of the spiral; it reaches about a tenth of this from its centre. */
      x: number;
      /** Size of the spiral; it reaches about a tenth of this from its centre. */
      y: number;
    };
    center: {
      /** The centre, before the multiplier is applied. */
      x: number;
      /** The centre, before the multiplier is applied. */
      y: number;
    };
  };
  costMap: {
    /** Cells of map around the outermost systems. */
    padding: number;
    /** Chance that an automaton cell starts as dust. */
    fillProbability: number;
    /** Smoothing passes of the automaton. */
    iterations: number;
    /** Width of an automaton cell; larger gives broad dust lanes. */
    cellSize: number;
    /** Turns on the extended rule: dust also forms where the 5x5 block without corners holds at most this many dust cells. */
    sparseThreshold: number | null;
    /** Frequency, per cell, of the noise in open space. */
    baseFrequency: number;
    /** Octaves of the noise in open space. */
    baseOctaves: number;
    /** Frequency, per cell, of the noise in dust. */
    wallFrequency: number;
    /** Octaves of the noise in dust. */
    wallOctaves: number;
    /** Least cost of an open cell. */
    baseOpenCost: number;
    /** Most that noise adds to an open cell. */
    openNoiseWeight: number;
    /** Least cost of a dust cell. */
    baseWallCost: number;
    /** Most that noise adds to a dust cell. */
    wallNoiseWeight: number;
  };
  density: {
    /** Systems within this distance are neighbours. */
    radius: number;
    /** Neighbours that cost one point of environment. */
    neighborsPerPenalty: number;
    /** Most points of environment that crowding can cost. */
    maxPenalty: number;
  };
  oikumene: {
    /** Only systems farther than this from the centre can join. */
    coreExclusionRadius: number;
    /** The capital is the candidate with most others within this distance. */
    clusterRadius: number;
    /** Exact number of Oikumene systems. */
    targetCount: number;
  };
  profile: {
    /** Percentage of the Beyond that is lost colonies. */
    lostColonyPercent: number;
    /** Percentage of the Beyond that is hidden enclaves. */
    hiddenEnclavePercent: number;
    /** Least technology in the Oikumene. */
    oikumeneMinTechnology: number;
    /** Least population digit in the Oikumene. */
    oikumeneMinPopulation: number;
    /** Highest technology of a lost colony. */
    lostColonyMaxTechnology: number;
    /** Least technology of a hidden enclave. */
    hiddenEnclaveMinTechnology: number;
    /** Highest population digit of a hidden enclave. */
    hiddenEnclaveMaxPopulation: number;
    /** Least size of a mild world: one whose environment is 0 or better. */
    mildMinSize: number;
    /** Greatest size of a mild world. */
    mildMaxSize: number;
    /** Technology and population spread out from a class's bounds, instead of piling up on them. */
    shapedRolls: boolean;
    /** The capital is mild, has starport A and has the most people. */
    foremostCapital: boolean;
    /** Lost colonies have air, water and a climate that their technology can live with. */
    viableColonies: boolean;
    /** Small worlds hold little air, airless ones can be hot, and water boils. */
    plausibleWorlds: boolean;
    /** Ports, governments, factions and law suit a people's numbers and technology. */
    plausibleSocieties: boolean;
  };
  names: {
    /** A list or a sheet of example names, to imitate instead of the built-in ones. */
    corpus: string | null;
    /** Fewest letters in a name's first word. */
    minLength: number;
    /** Most letters in a name's first word. */
    maxLength: number;
    /** Share of names that have a second word. */
    secondWordShare: number;
    /** Comma-separated second words, instead of the built-in ones. */
    secondWords: string | null;
    /** How the corpus is read: auto finds the names in it, and lines learns every word of every line. */
    corpusReading: string;
    /** No two first words in the Oikumene are one letter apart. */
    distinctInOikumene: boolean;
    /** Keeps out common given names and well-known names from fiction. */
    screenFamiliar: boolean;
    /** No two first words differ only by accents. */
    uniqueIgnoringAccents: boolean;
  };
  routes: {
    /** Every Oikumene pair within this distance gets a route. */
    maxRange: number;
  };
  trade: {
    /** Best trading partners kept for each Oikumene system. */
    partners: number;
  };
  bodies: {
    /** Whether charted systems get stars, planets and stations. No other layer depends on it. */
    enabled: boolean;
    /** Least mass of a star, in Suns. Below 0.08 there are brown dwarfs. */
    minStarMass: number;
    /** Least mass of a star that warms a living world, in Suns. 0.46 rules out red dwarfs. */
    minLivingStarMass: number;
    /** Share of systems that have a second star. */
    binaryShare: number;
    /** Share of stars born with 8 Suns or more that are now neutron stars. */
    neutronShare: number;
    /** Chance of an asteroid field outside each planet's orbit; tripled just inside a giant's. */
    asteroidFieldChance: number;
    /** Share of the Oikumene that was settled for its star, which is then of class F, G or K. */
    oikumeneSunlikeShare: number;
  };
  frontier: {
    /** Distance over which the disc thins to about a third. */
    scaleLength: number;
    /** Height over which the disc thins to about a third. */
    scaleHeight: number;
    /** Systems in a typical sector of an arm near the centre. */
    systemsPerSector: number;
    /** Stray systems in a sector far from any disc, on average. */
    straysPerSector: number;
    /** The disc has one Earth-like in each cube of this many sectors, rounded to a whole side. */
    sectorsPerEarthlike: number;
  };
  sql: {
    /** Goes before the name of every table, view and index, such as gx_. Letters, digits and underscores. */
    tablePrefix: string | null;
  };
  /** What a writer has decided: a .yaml, .yml, .json or .csv file, or a folder of them. */
  canon: string | null;
  keep: {
    /** The release to keep: a version of this project, group:artifact:version, or a zip or folder. */
    release: string | null;
    /** What to keep of it: its systems whole, or the names of those still in the same place. */
    only: string;
    /** The content hash that it must have. The build fills this in if you do not. */
    contentHash: string | null;
  };
  voyages: {
    /** Scales how often anything happens on a voyage. */
    eventRate: number;
    /** Scales how often something harmful does. */
    dangerRate: number;
    /** Share that a storm's heart adds to the cost. A following wind saves a quarter of that. */
    weatherSwing: number;
    /** Share that rival factions add to the cost, and that one in firm control saves. */
    politicsSwing: number;
    /** Distance from the centre within which danger is greatest, and the core's sites lie. */
    coreRadius: number;
    /** Named sites in the core. */
    coreSites: number;
    /** Gates to other galaxies. */
    gates: number;
    /** Longest jump in the frontier. */
    jumpRange: number;
    /** Cost of a jump for each unit of its length. */
    jumpCost: number;
  };
};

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
