// What the npm package exports, beside its metadata and the types of its files and rows.
export { asteroidsOf, stationOf } from "./charted.mjs";
export { CostChunks, findRouteInChunks } from "./cost-chunks.mjs";
export { CostMap } from "./cost-map.mjs";
export { Behaviour } from "./creature.mjs";
export { Cycles } from "./cycles.mjs";
export { Frontier } from "./frontier.mjs";
export { LegacyGalaxies } from "./legacy.mjs";
export { Overlay } from "./overlay.mjs";
export { profileWord, profileWords } from "./profile-words.mjs";
export { RouteNetwork } from "./route-network.mjs";
export { Voyages } from "./voyages.mjs";

/** @typedef {import("./creature.mjs").Action} Action */
/** @typedef {import("./types.mjs").Asteroid} Asteroid */
/** @typedef {import("./types.mjs").Bodies} Bodies */
/** @typedef {import("./cycles.mjs").Commodity} Commodity */
/** @typedef {import("./numbers.mjs").Coordinate} Coordinate */
/** @typedef {import("./far-places.mjs").CoreSite} CoreSite */
/** @typedef {import("./voyage-table.mjs").EventKind} EventKind */
/** @typedef {import("./types.mjs").FrontierSystem} FrontierSystem */
/** @typedef {import("./overlay.mjs").GameEvent} GameEvent */
/** @typedef {import("./far-places.mjs").Gate} Gate */
/** @typedef {import("./legacy.mjs").LegacySystem} LegacySystem */
/** @typedef {import("./types.mjs").Planet} Planet */
/** @typedef {import("./types.mjs").Position} Position */
/** @typedef {import("./sector.mjs").Sector} Sector */
/** @typedef {import("./creature.mjs").Sense} Sense */
/** @typedef {import("./types.mjs").Site} Site */
/** @typedef {import("./types.mjs").Star} Star */
/** @typedef {import("./station.mjs").StationLayout} StationLayout */
/** @typedef {import("./types.mjs").SystemProfile} SystemProfile */
/** @typedef {import("./overlay.mjs").SystemState} SystemState */
/** @typedef {import("./encounters.mjs").TravelEvent} TravelEvent */
/** @typedef {import("./encounters.mjs").Trip} Trip */
