// Draws the events of a voyage, as in Encounters.java.
import { PLACE_CAUSES } from "./voyage-table.mjs";

/** @import { Neighbourhood, Neighbours } from "./neighbours.mjs" */
/** @typedef {{kind: string, at: number, harmful: boolean, text: string, systemId: string | null}} TravelEvent */
/** @typedef {{cost: number, events: TravelEvent[]}} Trip */
/** @typedef {{x: number, y: number, means: "path" | "jump" | "gate", dust: number, spike: number, weather: number, core: number}} Surroundings */

const PATROLLED_DANGER = 0.25;
const CORE_DANGER = 2.5;
const CALM = 0.25;
const RESPITE_CELLS = 8;

export class Encounters {
  #table;
  #config;
  #neighbours;
  #low;
  #high;
  /** For each row, the index of its cause among the places', or -1. */
  #placeCauses;
  /** For each row, the sum of the rates up to it in the latest cell. */
  #sums;
  /** How often each kind has come, so that its texts take turns. */
  #told;
  /** The last cell of each kind's respite. */
  #quietUntil;

  /** @param {import("./chart-travel.mjs").VoyageRules} rules @param {Neighbours} neighbours @param {bigint} seed */
  constructor({ table, config }, neighbours, seed) {
    this.#table = table;
    this.#config = config;
    this.#neighbours = neighbours;
    this.#low = Number(BigInt.asIntN(32, seed));
    this.#high = Number(BigInt.asIntN(32, seed >> 32n));
    this.#placeCauses = table.map(({ cause }) => PLACE_CAUSES.indexOf(cause));
    this.#sums = new Float64Array(table.length);
    this.#told = table.map(() => 0);
    this.#quietUntil = table.map(() => 0);
  }

  /** One event at most. @param {number} at @param {Surroundings} here @returns {TravelEvent | undefined} */
  visit(at, here) {
    const draw = 100 * this.#unit(at);
    // Most cells are quiet whoever lives near, which spares the search.
    if (draw >= this.#addRates(here, undefined)) return undefined;
    const around = this.#neighbours.at(here.x, here.y);
    if (draw >= this.#addRates(here, around)) return undefined;
    const row = this.#sums.findIndex((sum) => draw < sum);
    if (at <= this.#quietUntil[row]) return undefined;
    this.#quietUntil[row] = at + RESPITE_CELLS;

    const { kind, cause, harmful, texts } = this.#table[row];
    const system = around.byCause.get(cause);
    if (system) this.#neighbours.spend(cause, system);
    const first = Math.trunc(this.#unit(~row) * texts.length);
    const text = texts[(first + this.#told[row]++) % texts.length].replaceAll("{system}", () => system?.name ?? "");
    return { kind, at, harmful, text, systemId: system?.id ?? null };
  }

  /** The harmful events to expect in 100 such cells. @param {Surroundings} here */
  danger(here) {
    this.#addRates(here, this.#neighbours.at(here.x, here.y));
    let harm = 0;
    for (let row = 0; row < this.#sums.length; row++) {
      const share = Math.min(100, this.#sums[row]) - Math.min(100, row ? this.#sums[row - 1] : 0);
      if (this.#table[row].harmful) harm += share / (1 + (RESPITE_CELLS * share) / 100);
    }
    return harm;
  }

  /** @param {number} index */
  #unit(index) {
    return (mix32(mix32(this.#low ^ index) ^ this.#high) >>> 0) / 2 ** 32;
  }

  /** Fills the sums, and gives the last. Without `around`, they are the most that they could be. @param {Surroundings} here @param {Neighbourhood | undefined} around */
  #addRates({ means, dust, spike, weather, core }, around) {
    const { eventRate, dangerRate } = this.#config;
    const danger = dangerRate * (1 + CORE_DANGER * core) * (around?.patrolled ? PATROLLED_DANGER : 1);
    const open = means === "gate" ? 0 : 1;
    const storm = Math.max(0, (weather - CALM) / (1 - CALM));
    const tailwind = Math.max(0, (-weather - CALM) / (1 - CALM));
    const lawless = around?.patrolled ? 0 : open;
    // In the order of PLACE_CAUSES.
    const strengths = [open, dust, spike, storm, tailwind, core, lawless, means === "jump" ? 1 : 0, 1 - open];
    const table = this.#table;
    const places = this.#placeCauses;
    const sums = this.#sums;
    let sum = 0;
    for (let row = 0; row < table.length; row++) {
      const kind = table[row];
      const strength = places[row] >= 0 ? strengths[places[row]] : !around || around.byCause.has(kind.cause) ? 1 : 0;
      sums[row] = sum += eventRate * kind.rate * strength * (kind.harmful ? danger : 1);
    }
    return sum;
  }
}

/** @param {number} bits */
function mix32(bits) {
  const once = Math.imul(bits ^ (bits >>> 16), 0x85ebca6b);
  const twice = Math.imul(once ^ (once >>> 13), 0xc2b2ae35);
  return twice ^ (twice >>> 16);
}
