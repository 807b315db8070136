// The systems round a voyage, as the causes of its events, as in Neighbours.java.

/** @typedef {{id: string, name: string, x: number, y: number, classification: string, hazards?: readonly string[]}} NearbySystem */
/** @typedef {{patrolled: boolean, byCause: Map<string, NearbySystem>}} Neighbourhood */

/** Systems farther than this from the path play no part. */
export const EVENT_REACH = 8;
const SIGHT = 3;
/** Packs distance, x and y into one number to compare. */
const RANK_BASE = 4 * EVENT_REACH;

export class Neighbours {
  /** By x. The core has a system in most cells, and only those in sight are looked at. @type {Map<number, NearbySystem[]>} */
  #columns = new Map();
  /** The inhabited ones, by x. @type {Map<number, NearbySystem[]>} */
  #settled = new Map();
  /** For each cause, the systems that have had their event. @type {Map<string, Set<string>>} */
  #spent = new Map();

  /** @param {Iterable<NearbySystem>} nearby @param {(x: number, y: number) => boolean} matters */
  constructor(nearby, matters) {
    if (typeof nearby?.[Symbol.iterator] !== "function") throw new TypeError("nearby must be a list of systems.");
    for (const system of nearby) {
      const placed = Number.isInteger(system?.x) && Number.isInteger(system.y);
      if (placed && !matters(system.x, system.y)) continue;
      const named =
        placed &&
        typeof system.id === "string" &&
        typeof system.name === "string" &&
        typeof system.classification === "string";
      if (!named || (system.hazards !== undefined && !Array.isArray(system.hazards))) {
        throw new TypeError(
          "Each of nearby must have an id, name, x, y, classification and a list of hazards, as in systems/<id>.json.",
        );
      }
      if (!this.#columns.get(system.x)?.push(system)) this.#columns.set(system.x, [system]);
      if (system.classification === "uninhabited") continue;
      if (!this.#settled.get(system.x)?.push(system)) this.#settled.set(system.x, [system]);
    }
  }

  /** Nobody discovers, or turns aside to, the system that they set out from. @param {number} x @param {number} y */
  leave(x, y) {
    for (const system of this.#columns.get(x) ?? []) {
      if (system.y === y) for (const cause of ["uncharted", ...(system.hazards ?? [])]) this.spend(cause, system);
    }
  }

  /** @param {string} cause @param {NearbySystem} system */
  spend(cause, system) {
    this.#spent.set(cause, (this.#spent.get(cause) ?? new Set()).add(system.id));
  }

  /** For each cause, the nearest system that still gives it; among equals, the first in coordinate order. @param {number} x @param {number} y @returns {Neighbourhood} */
  at(x, y) {
    /** @type {Map<string, NearbySystem>} */
    const byCause = new Map();
    /** @type {Map<string, number>} */
    const ranks = new Map();
    /** @param {string} cause @param {NearbySystem} system @param {number} dx @param {number} dy */
    const offer = (cause, system, dx, dy) => {
      const rank = ((dx * dx + dy * dy) * RANK_BASE + dx) * RANK_BASE + dy;
      if (rank >= (ranks.get(cause) ?? Infinity) || this.#spent.get(cause)?.has(system.id)) return;
      ranks.set(cause, rank);
      byCause.set(cause, system);
    };
    // These loops count, since iterators are slow until the code is compiled, and a Worker's first call is not.
    let patrolled = false;
    for (let dx = -EVENT_REACH; dx <= EVENT_REACH; dx++) {
      const settled = this.#settled.get(x + dx);
      for (let index = 0; settled && index < settled.length; index++) {
        const system = settled[index];
        const dy = system.y - y;
        if (dx * dx + dy * dy > EVENT_REACH * EVENT_REACH) continue;
        patrolled ||= system.classification === "oikumene";
        offer(system.classification, system, dx, dy);
      }
    }
    for (let dx = -SIGHT; dx <= SIGHT; dx++) {
      const column = this.#columns.get(x + dx);
      for (let index = 0; column && index < column.length; index++) {
        const system = column[index];
        const dy = system.y - y;
        if (dx * dx + dy * dy > SIGHT * SIGHT) continue;
        const { hazards } = system;
        for (let each = 0; hazards && each < hazards.length; each++) offer(hazards[each], system, dx, dy);
        if (system.classification !== "oikumene") offer("uncharted", system, dx, dy);
      }
    }
    return { patrolled, byCause };
  }
}
