// Travel, as in Voyages.java.
import { ChartTravel } from "./chart-travel.mjs";
import { Cycles } from "./cycles.mjs";
import { gatesOf } from "./far-places.mjs";
import { jumpTrip } from "./jumps.mjs";
import { EVENT_REACH } from "./neighbours.mjs";
import { exactSite, toLong } from "./numbers.mjs";
import { pathCost, planPassage } from "./period-paths.mjs";
import { routeValue } from "./route-value.mjs";
import { derive, seedOf } from "./seed.mjs";
import { builtInEvents, checkedEvents } from "./voyage-table.mjs";
import { TravelConditions } from "./weather.mjs";

/** @import { VoyagesMetadata } from "./chart-travel.mjs" */
/** @import { Passage, Point } from "./cost-map.mjs" */
/** @import { Trip } from "./encounters.mjs" */
/** @import { NearbySystem } from "./neighbours.mjs" */
/** @import { CoreSite, Gate } from "./far-places.mjs" */
/** @import { Coordinate } from "./numbers.mjs" */
/** @import { CellCosts, Path } from "./period-paths.mjs" */
/** @import { RouteOffer } from "./route-value.mjs" */
/** @import { Site } from "./types.mjs" */
/** @import { EventKind } from "./voyage-table.mjs" */

/** @type {EventKind[] | undefined} */
let usualEvents;

/** What happens on the way, as pure functions of the seed, the place and the period. */
export class Voyages {
  #metadata;
  #map;
  #rules;
  #chart;
  #cycles;
  /** @type {TravelConditions | undefined} */
  #latest;

  /** How far from a path `nearby` must reach. @returns {number} */
  static get REACH() {
    return EVENT_REACH;
  }

  /**
   * @param {VoyagesMetadata} metadata
   * @param {CellCosts} costMap
   * @param {readonly EventKind[]} [events] The game's own table, instead of the built-in one.
   */
  static of(metadata, costMap, events) {
    return new Voyages(
      metadata,
      costMap,
      events === undefined ? (usualEvents ??= builtInEvents()) : checkedEvents(events),
    );
  }

  /** The built-in table, for a game to start its own from. @returns {EventKind[]} */
  static builtInEvents() {
    return builtInEvents();
  }

  /** @private @param {VoyagesMetadata} metadata @param {CellCosts} costMap @param {readonly EventKind[]} table */
  constructor(metadata, costMap, table) {
    const [config, frame] = [metadata?.config?.voyages, metadata?.chartFrame];
    if (!config || !frame) {
      throw new TypeError("The metadata lacks config.voyages or chartFrame. Use the one that came with this module.");
    }
    if (typeof costMap?.costAt !== "function") throw new TypeError("costMap must be a CostMap, or have its costAt.");
    this.#metadata = metadata;
    this.#map = costMap;
    this.#rules = { seed: derive(seedOf(metadata.seed), "voyages"), frame, config, table };
    this.#chart = new ChartTravel(this.#rules, metadata, costMap);
    this.#cycles = Cycles.of(metadata);
  }

  /**
   * The cost of a path in a period, and what befalls one voyage along it, in order.
   * @param {Path} path
   * @param {{period: Coordinate, voyage: string, nearby?: Iterable<NearbySystem>}} trip `voyage` tells one trip from another.
   * @returns {Trip}
   */
  travel(path, { period, voyage, nearby = [] }) {
    const cost = this.cost(path, period);
    return { cost, events: this.#chart.events(path, this.#conditions(period), this.#tripSeed(voyage, period), nearby) };
  }

  /** What a path costs under the weather and the politics of a period. @param {Path} path @param {Coordinate} period @returns {number} */
  cost(path, period) {
    return pathCost(this.#map, this.#conditions(period), path);
  }

  /**
   * Copies of routes with their costs in a period. Give them to a `RouteNetwork` to plan a journey for it.
   * @template {{path: Path, cost: number}} R
   * @param {Iterable<R>} routes @param {Coordinate} period @returns {R[]}
   */
  reprice(routes, period) {
    const conditions = this.#conditions(period);
    return Array.from(routes, (route) => ({ ...route, cost: pathCost(this.#map, conditions, route.path) }));
  }

  /**
   * A passage for a period, which goes round a storm when that pays. It stays within 40 cells of the box round its ends.
   * @param {Point} from @param {Point} to @param {Coordinate} period @returns {Passage}
   */
  plan(from, to, period) {
    return planPassage(this.#map, this.#metadata.costMapConfig, this.#conditions(period), from, to);
  }

  /** From -1, a following wind, to 1, the heart of a storm. @param {Point} cell @param {Coordinate} period @returns {number} */
  weather(cell, period) {
    this.#map.costAt(cell);
    return this.#conditions(period).weather(cell.x, cell.y);
  }

  /**
   * The harmful events to expect in 100 cells like this one.
   * @param {Point} cell @param {{period: Coordinate, nearby?: Iterable<NearbySystem>}} when @returns {number}
   */
  danger(cell, { period, nearby = [] }) {
    return this.#chart.danger(cell, this.#conditions(period), nearby);
  }

  /** What a discovered route is worth, in credits. @param {RouteOffer} route @returns {number} */
  static value(route) {
    return routeValue(route);
  }

  /** The places in the core that are worth its danger, richest first. @returns {readonly CoreSite[]} */
  coreSites() {
    return this.#chart.sites();
  }

  /** The gates to other galaxies. Each leads both ways. @returns {Gate[]} */
  gates() {
    return gatesOf(this.#rules, this.#metadata.config.frontier.scaleLength);
  }

  /**
   * A jump within the frontier, between it and the chart's rim, or through a gate. An event's `at` counts units flown.
   * @param {Site} from @param {Site} to @param {{period: Coordinate, voyage: string}} trip @returns {Trip}
   */
  jump(from, to, { period, voyage }) {
    const start = exactSite(from);
    const conditions = new TravelConditions(this.#rules, this.#cycles, start.galaxy, toLong(period, "period"));
    return jumpTrip(this.#rules, () => this.gates(), start, exactSite(to), conditions, this.#tripSeed(voyage, period));
  }

  /** @param {string} voyage @param {Coordinate} period */
  #tripSeed(voyage, period) {
    if (typeof voyage !== "string" || /[\ud800-\udfff]/u.test(voyage)) {
      throw new TypeError("voyage must be text, without half a surrogate pair.");
    }
    return derive(derive(derive(this.#rules.seed, "trips"), voyage), toLong(period, "period"));
  }

  /** @param {Coordinate} period */
  #conditions(period) {
    const whole = toLong(period, "period");
    if (this.#latest?.period !== whole) this.#latest = new TravelConditions(this.#rules, this.#cycles, 0n, whole);
    return this.#latest;
  }
}
