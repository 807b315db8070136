// What a ship meets on the chart, as in ChartTravel.java.
import { Encounters } from "./encounters.mjs";
import { coreSitesOf } from "./far-places.mjs";
import { EVENT_REACH, Neighbours } from "./neighbours.mjs";
import { clamp } from "./numbers.mjs";
import { seedAt } from "./seed.mjs";

/** @import { CostMapConfig, Point } from "./cost-map.mjs" */
/** @import { Surroundings, TravelEvent } from "./encounters.mjs" */
/** @import { NearbySystem } from "./neighbours.mjs" */
/** @import { CoreSite } from "./far-places.mjs" */
/** @import { CellCosts, Path } from "./period-paths.mjs" */
/** @import { ChartFrame } from "./types.mjs" */
/** @import { EventKind } from "./voyage-table.mjs" */
/** @import { TravelConditions, VoyagesConfig } from "./weather.mjs" */
/** @typedef {Omit<ChartFrame, "arms" | "bearing">} VoyageFrame */
/** @typedef {{seed: string, chartFrame?: VoyageFrame, costMapConfig: CostMapConfig, config: {costMap: {baseOpenCost: number, openNoiseWeight: number}, frontier: {scaleLength: number}, voyages?: VoyagesConfig}}} VoyagesMetadata */
/** @typedef {{seed: bigint, frame: VoyageFrame, config: VoyagesConfig, table: readonly EventKind[]}} VoyageRules */

const CORE_FADE = 2.2;
const DUST_ONSET = 1.5;
const SPIKE_RATIO = 3;

export class ChartTravel {
  #rules;
  #grid;
  #map;
  #dearestOpenCell;
  /** @type {readonly CoreSite[] | undefined} */
  #sites;

  /** @param {VoyageRules} rules @param {VoyagesMetadata} metadata @param {CellCosts} map */
  constructor(rules, { costMapConfig, config }, map) {
    this.#rules = rules;
    this.#grid = costMapConfig;
    this.#map = map;
    this.#dearestOpenCell = config.costMap.baseOpenCost + config.costMap.openNoiseWeight;
  }

  sites() {
    return (this.#sites ??= Object.freeze(coreSitesOf(this.#rules, this.#grid)));
  }

  /** @param {Path} path a sound one @param {TravelConditions} conditions @param {bigint} trip @param {Iterable<NearbySystem>} nearby */
  events(path, conditions, trip, nearby) {
    const within = boxRound(path);
    const neighbours = new Neighbours(nearby, within);
    neighbours.leave(path[0][0], path[0][1]);
    const encounters = new Encounters(this.#rules, neighbours, seedAt(trip, path[0][0], path[0][1]));
    /** @type {TravelEvent[]} */
    const events = [];
    /** @type {CoreSite[] | undefined} */
    let sites;
    const seen = new Set();
    let before = this.#map.costAt({ x: path[0][0], y: path[0][1] });
    for (let at = 1; at < path.length; at++) {
      const cell = { x: path[at][0], y: path[at][1] };
      const cost = this.#map.costAt(cell);
      const here = this.#surroundings(cell, cost, before, conditions);
      before = cost;
      const event = encounters.visit(at, here);
      if (event) events.push(event);
      // No site lies farther out, so most voyages never make the list.
      if (here.core < 0.5) continue;
      sites ??= this.sites().filter(({ x, y }) => within(x, y));
      for (let index = 0; index < sites.length; index++) {
        const site = sites[index];
        if (Math.abs(site.x - cell.x) > 1 || Math.abs(site.y - cell.y) > 1 || seen.has(site)) continue;
        seen.add(site);
        events.push({ kind: "site", at, harmful: false, text: `${site.name}. ${site.text}`, systemId: null });
      }
    }
    return events;
  }

  /** @param {Point} cell @param {TravelConditions} conditions @param {Iterable<NearbySystem>} nearby */
  danger(cell, conditions, nearby) {
    const cost = this.#map.costAt(cell);
    const neighbours = new Neighbours(nearby, boxRound([[cell.x, cell.y]]));
    return new Encounters(this.#rules, neighbours, 0n).danger(this.#surroundings(cell, cost, cost, conditions));
  }

  /** @param {Point} cell @param {number} cost @param {number} before @param {TravelConditions} conditions @returns {Surroundings} */
  #surroundings({ x, y }, cost, before, conditions) {
    const { frame, config } = this.#rules;
    const outward = Math.sqrt((x - frame.x) * (x - frame.x) + (y - frame.y) * (y - frame.y)) / config.coreRadius;
    return {
      x,
      y,
      means: "path",
      dust: clamp(cost / this.#dearestOpenCell - DUST_ONSET, 0, 1),
      spike: cost >= SPIKE_RATIO * before ? 1 : 0,
      weather: conditions.weather(x, y),
      core: clamp((CORE_FADE - outward) / (CORE_FADE - 1), 0, 1),
    };
  }
}

/** Tells whether a place lies in the box that holds all within reach of a path. @param {Path} path */
function boxRound(path) {
  let [left, right, bottom, top] = [Infinity, -Infinity, Infinity, -Infinity];
  for (const cell of path) {
    left = Math.min(left, cell[0] - EVENT_REACH);
    right = Math.max(right, cell[0] + EVENT_REACH);
    bottom = Math.min(bottom, cell[1] - EVENT_REACH);
    top = Math.max(top, cell[1] + EVENT_REACH);
  }
  return (/** @type {number} */ x, /** @type {number} */ y) => x >= left && x <= right && y >= bottom && y <= top;
}
