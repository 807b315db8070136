// What may lie inside what in a station, and what may not lie side by side, as in Zoning.java.

/** @typedef {(typeof DISTRICTS)[number]} District */
/** @typedef {(typeof BLOCKS)[number]} Block */
/** @typedef {(typeof ROOMS)[number]} Room */

export const DISTRICTS = /** @type {const} */ (["SPACE", "PORT", "COMMAND", "COMMERCE", "HABITAT", "INDUSTRY"]);
export const BLOCKS = /** @type {const} */ ([
  "SPACE",
  "BERTH",
  "DEPOT",
  "CONTROL",
  "BAZAAR",
  "HOUSING",
  "PARK",
  "WORKS",
  "POWER",
]);
export const ROOMS = /** @type {const} */ ([
  "SPACE",
  "CORRIDOR",
  "DOCK",
  "CUSTOMS",
  "CARGO",
  "FUEL",
  "OPERATIONS",
  "SECURITY",
  "SHOP",
  "BAR",
  "QUARTERS",
  "CLINIC",
  "GARDEN",
  "WORKSHOP",
  "REACTOR",
  "AIR_PLANT",
]);

/** @type {Record<string, string[]>} */
export const DISTRICT_FEUDS = { INDUSTRY: ["HABITAT"], COMMERCE: ["COMMERCE"] };
/** @type {Record<string, string[]>} */
export const BLOCK_FEUDS = { POWER: ["POWER", "BERTH", "HOUSING", "PARK", "BAZAAR"], WORKS: ["HOUSING", "PARK"] };
/** @type {Record<string, string[]>} */
export const ROOM_FEUDS = {
  REACTOR: ["FUEL", "QUARTERS", "CLINIC", "GARDEN", "OPERATIONS"],
  FUEL: ["QUARTERS", "WORKSHOP", "BAR"],
  QUARTERS: ["BAR", "WORKSHOP"],
  CLINIC: ["CLINIC", "BAR"],
};

/** @type {Record<District, Partial<Record<Block, number>>>} */
export const BLOCKS_IN = {
  SPACE: {},
  PORT: { DEPOT: 3, BAZAAR: 1 },
  COMMAND: { CONTROL: 12, POWER: 6, DEPOT: 1 },
  COMMERCE: { BAZAAR: 8, PARK: 2, DEPOT: 1 },
  HABITAT: { HOUSING: 20, PARK: 6, DEPOT: 1 },
  INDUSTRY: { WORKS: 6, POWER: 6, DEPOT: 1 },
};

/** @type {Record<Block, Partial<Record<Room, number>>>} */
export const ROOMS_IN = {
  SPACE: {},
  BERTH: { CUSTOMS: 12, FUEL: 6, CARGO: 6, AIR_PLANT: 1 },
  DEPOT: { CARGO: 14, FUEL: 4, AIR_PLANT: 1 },
  CONTROL: { OPERATIONS: 12, SECURITY: 6, QUARTERS: 4, AIR_PLANT: 1 },
  BAZAAR: { SHOP: 12, BAR: 6, CLINIC: 1, AIR_PLANT: 1 },
  HOUSING: { QUARTERS: 18, CLINIC: 3, BAR: 2, AIR_PLANT: 1 },
  PARK: { GARDEN: 14, BAR: 1, AIR_PLANT: 1 },
  WORKS: { WORKSHOP: 14, CARGO: 4, AIR_PLANT: 1 },
  POWER: { REACTOR: 10, WORKSHOP: 3, FUEL: 3, AIR_PLANT: 2 },
};

/** For each kind, a bit for each that it may touch. @param {readonly string[]} kinds @param {Record<string, string[]>} feuds */
export function mayTouch(kinds, feuds) {
  return kinds.map((one) =>
    kinds.reduce(
      (bits, other, at) => (feuds[one]?.includes(other) || feuds[other]?.includes(one) ? bits : bits | (1 << at)),
      0,
    ),
  );
}
