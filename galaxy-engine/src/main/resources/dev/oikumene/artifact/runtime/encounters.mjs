// Draws the events of a voyage, as in Encounters.java.
import { derive, seedAt, unitOf } from "./seed.mjs";
import { PLACE_CAUSES } from "./voyage-table.mjs";

/** @import { EventKind } from "./voyage-table.mjs" */
/** @typedef {{id: string, name: string, x: number, y: number, classification: string, hazards?: readonly string[]}} NearbySystem */
/** @typedef {{kind: string, at: number, harmful: boolean, text: string, systemId: string | null}} TravelEvent */
/** @typedef {{cost: number, events: TravelEvent[]}} Trip */
/** @typedef {{x: number, y: number, means: "path" | "jump" | "gate", dust: number, spike: number, weather: number, core: number}} Surroundings */

/** Systems farther than this from the path play no part. */
export const EVENT_REACH = 8;
const SIGHT = 3;
const PATROLLED_DANGER = 0.25;
const CORE_DANGER = 2.5;
const CALM = 0.25;

export class Encounters {
  #table;
  #config;
  #nearby;
  #placeCauses;
  /** How often each kind has come, so that its texts take turns. */
  #told;
  /** The systems that each cause has had its event from. @type {Set<string>} */
  #spent = new Set();

  /** @param {readonly EventKind[]} table @param {import("./weather.mjs").VoyagesConfig} config @param {readonly NearbySystem[]} nearby */
  constructor(table, config, nearby) {
    this.#table = table;
    this.#config = config;
    this.#nearby = nearby;
    this.#placeCauses = table.map(({ cause }) => PLACE_CAUSES.indexOf(cause));
    this.#told = table.map(() => 0);
  }

  /** Nobody discovers the system that they set out from. @param {number} x @param {number} y */
  leave(x, y) {
    for (const system of this.#nearby) if (system.x === x && system.y === y) this.#spent.add(`uncharted ${system.id}`);
  }

  /** One event at most. @param {bigint} seed @param {number} at @param {Surroundings} here @returns {TravelEvent | undefined} */
  visit(seed, at, here) {
    const draw = 100 * unitOf(seedAt(seed, at, 0));
    // Most cells are quiet whoever lives near, which spares the search.
    if (this.#rowDrawn(draw, here, false, undefined) < 0) return undefined;
    const { patrolled, sources } = this.#sources(here);
    const row = this.#rowDrawn(draw, here, patrolled, sources);
    if (row < 0) return undefined;

    const { kind, cause, harmful, texts } = this.#table[row];
    const system = sources.get(cause);
    if (system) this.#spent.add(`${cause} ${system.id}`);
    const first = Math.trunc(unitOf(derive(seed, row)) * texts.length);
    const text = texts[(first + this.#told[row]++) % texts.length].replaceAll("{system}", () => system?.name ?? "");
    return { kind, at, harmful, text, systemId: system?.id ?? null };
  }

  /** The harmful events to expect in 100 such cells. @param {Surroundings} here */
  danger(here) {
    const { patrolled, sources } = this.#sources(here);
    const rates = this.#rates(here, patrolled, sources);
    let sum = 0;
    let harm = 0;
    for (let row = 0; row < rates.length; row++) {
      const share = Math.min(rates[row], 100 - sum);
      sum += share;
      if (this.#table[row].harmful) harm += share;
    }
    return harm;
  }

  /** @param {number} draw @param {Surroundings} here @param {boolean} patrolled @param {Map<string, NearbySystem> | undefined} sources */
  #rowDrawn(draw, here, patrolled, sources) {
    const rates = this.#rates(here, patrolled, sources);
    let sum = 0;
    for (let row = 0; row < rates.length; row++) if (draw < (sum += rates[row])) return row;
    return -1;
  }

  /** Without `sources`, the most that they could be. @param {Surroundings} here @param {boolean} patrolled @param {Map<string, NearbySystem> | undefined} sources */
  #rates({ means, dust, spike, weather, core }, patrolled, sources) {
    const { eventRate, dangerRate } = this.#config;
    const danger = dangerRate * (1 + CORE_DANGER * core) * (patrolled ? PATROLLED_DANGER : 1);
    const open = means === "gate" ? 0 : 1;
    const storm = Math.max(0, (weather - CALM) / (1 - CALM));
    const tailwind = Math.max(0, (-weather - CALM) / (1 - CALM));
    // In the order of PLACE_CAUSES.
    const strengths = [open, dust, spike, storm, tailwind, core, patrolled ? 0 : open, +(means === "jump"), 1 - open];
    const rates = [];
    for (let row = 0; row < this.#table.length; row++) {
      const { cause, harmful, rate } = this.#table[row];
      const place = this.#placeCauses[row];
      const strength = place >= 0 ? strengths[place] : !sources || sources.has(cause) ? 1 : 0;
      rates.push(eventRate * rate * strength * (harmful ? danger : 1));
    }
    return rates;
  }

  /** For each cause, the nearest system that still gives it; among equals, the first in coordinate order. @param {Surroundings} here */
  #sources({ x, y }) {
    /** @param {NearbySystem} system */
    const squared = (system) => (system.x - x) * (system.x - x) + (system.y - y) * (system.y - y);
    const near = this.#nearby
      .filter((system) => squared(system) <= EVENT_REACH * EVENT_REACH)
      .sort((one, other) => squared(one) - squared(other) || one.x - other.x || one.y - other.y);
    /** @type {Map<string, NearbySystem>} */
    const sources = new Map();
    /** @param {string} cause @param {NearbySystem} system */
    const offer = (cause, system) => {
      if (!sources.has(cause) && !this.#spent.has(`${cause} ${system.id}`)) sources.set(cause, system);
    };
    for (const system of near) {
      offer(system.classification, system);
      if (squared(system) > SIGHT * SIGHT) continue;
      for (const hazard of system.hazards ?? []) offer(hazard, system);
      if (system.classification !== "oikumene") offer("uncharted", system);
    }
    return { patrolled: near.some((system) => system.classification === "oikumene"), sources };
  }
}
