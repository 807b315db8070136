// The shapes that the modules share.

/**
 * A star. Mass, luminosity and radius are in the Sun's, temperature in kelvin and age in billions of years.
 * @typedef {{type: "O" | "B" | "A" | "F" | "G" | "K" | "M" | "L" | "T" | "neutron", mass: number, luminosity: number, temperature: number, radius: number, colour: string, age: number, metallicity: number}} Star
 */

/**
 * A planet. Its orbit is in astronomical units, its mass and radius in the Earth's, and its water a percentage.
 * @typedef {{orbit: number, type: "asteroid" | "rocky" | "desert" | "ocean" | "earthlike" | "ice_giant" | "gas_giant", mass: number, radius: number, temperature: number, atmosphere: number, water: number, moons: number, rings: boolean}} Planet
 */

/** @typedef {{inner: number, outer: number}} Band A ring around a star, in astronomical units. */

/**
 * What a system holds, as in `bodies.jsonl`. `mainWorld` is an index of `planets`, or -1.
 * @typedef {{star: Star, companion: {star: Star, separation: number} | null, habitableZone: Band, frostLine: number, mainWorld: number, planets: Planet[], asteroidFields: Band[], station: boolean}} Bodies
 */

/** @typedef {{x: number, y: number, diameter: number}} Asteroid A rock, in astronomical units from the star and km across. */

/** @typedef {{x: bigint, y: bigint, z: bigint}} Position A cell of space, in chart units. */

/** @typedef {{galaxy: bigint, position: Position, readonly bodies: Bodies}} FrontierSystem */

/**
 * Where a system is, charted or not. A charted system has no `galaxy` or `z`, which are then 0.
 * @typedef {{galaxy?: bigint | number, x: bigint | number, y: bigint | number, z?: bigint | number}} Site
 */

/**
 * The profile of a main world anywhere, with the parts of a charted system's file. `mainWorld` is the index of the planet
 * that it describes, or -1 for the first asteroid field.
 * @typedef {object} SystemProfile
 * @property {bigint} galaxy
 * @property {bigint} x
 * @property {bigint} y
 * @property {bigint} z
 * @property {string} name
 * @property {number} mainWorld
 * @property {"oikumene" | "uninhabited" | "lost_colony" | "hidden_enclave" | "colony"} classification
 * @property {Record<"technology" | "environment" | "resources", number>} attributes
 * @property {Record<"size" | "atmosphere" | "temperature" | "hydrography", number>} planetary
 * @property {Record<"population" | "starport" | "government" | "factions" | "lawLevel", number>} civilization
 * @property {readonly string[]} tradeCodes
 * @property {Record<"gurpsTechLevel" | "perCapitaIncome" | "grossWorldProduct" | "resourceMultiplier" | "worldTradeNumber", number>} economics
 * @property {readonly string[]} hazards
 */

/** @typedef {{minStarMass: number, minLivingStarMass: number, binaryShare: number, neutronShare: number, asteroidFieldChance: number}} BodiesConfig */

/** @typedef {{scaleLength: number, scaleHeight: number, systemsPerSector: number, straysPerSector: number, sectorsPerEarthlike: number}} FrontierConfig */

/** @typedef {{x: number, y: number, arms: number, bearing: number, armRadius: number, radius: number}} ChartFrame */

export {};
