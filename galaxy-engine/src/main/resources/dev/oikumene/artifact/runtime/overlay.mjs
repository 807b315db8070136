// A game's events, laid over generated systems, as in Overlay.java and EventReplay.java.
import { colonyCapacity, settleColony } from "./colonies.mjs";
import { exactSite, toLong } from "./numbers.mjs";

/** @import { Bodies, Site, SystemProfile } from "./types.mjs" */
/** @import { Coordinate } from "./numbers.mjs" */

/**
 * Something that the game did to a system. `id` orders events of the same `time`. `body` is the index of a planet or
 * an asteroid field, `amount` the share of its deposits that was mined, `name` its new name, and `settlers` how many
 * people land.
 * @typedef {{id: Coordinate, site: Site, time: Coordinate, kind: "MINED" | "DESTROYED" | "RENAMED" | "COLONISED", target: "SYSTEM" | "PLANET" | "ASTEROID_FIELD" | "STATION", body?: number, amount?: number, name?: string, settlers?: number}} GameEvent
 */
/**
 * The name that the game gave a body, the share of its deposits that is gone, and whether it is destroyed.
 * @typedef {{name: string | null, mined: number, destroyed: boolean}} Condition
 */
/**
 * A system after its events. Destroyed bodies keep their places. `ignored` are the events that had no effect.
 * `profile` is that of its main world now, unless none was given or that world is destroyed. `settlers` live in its colony.
 * @typedef {{name: string, destroyed: boolean, bodies: Bodies, planets: Condition[], asteroidFields: Condition[], station: Condition | null, ignored: GameEvent[], profile: SystemProfile | null, settlers: number}} SystemState
 */

const EVENT_KINDS = ["MINED", "DESTROYED", "RENAMED", "COLONISED"];
const EVENT_TARGETS = ["SYSTEM", "PLANET", "ASTEROID_FIELD", "STATION"];

/** A game's stored events, to be laid over generated systems. */
export class Overlay {
  #histories;

  /** The events may come in any order, and from any number of systems. Their ids must differ. @param {Iterable<GameEvent>} events */
  static of(events) {
    const ids = new Set();
    const all = Array.from(events, (event) => {
      const id = toLong(event.id, "An event's id");
      if (ids.has(id)) throw new RangeError(`Two events have the id ${id}; give each its own.`);
      ids.add(id);
      checkEvent(event);
      return { id, time: toLong(event.time, `The time of event ${id}`), event };
    });
    all.sort((one, other) => Number(one.time - other.time || one.id - other.id));
    /** @type {Map<string, GameEvent[]>} */
    const histories = new Map();
    for (const { event } of all) {
      const key = siteKey(event.site);
      if (!histories.get(key)?.push(event)) histories.set(key, [event]);
    }
    return new Overlay(histories);
  }

  /** @private @param {Map<string, GameEvent[]>} histories */
  constructor(histories) {
    this.#histories = histories;
  }

  /**
   * The system at a site after its events up to and including `time`. With no profile, it cannot be colonised.
   * @param {Site} site @param {string} name @param {Bodies} bodies @param {Coordinate} time @returns {SystemState}
   */
  apply(site, name, bodies, time) {
    return this.#replay(site, name, bodies, null, time);
  }

  /**
   * The same for a system as in its file, or for a profile from the frontier, with its profile as the events leave it.
   * @param {Site & Omit<SystemProfile, keyof Site | "mainWorld" | "hazards"> & {mainWorld?: number, hazards?: readonly string[]}} system
   * @param {Bodies} bodies @param {Coordinate} time @returns {SystemState}
   */
  applyTo(system, bodies, time) {
    const { name, mainWorld = bodies.mainWorld, classification, attributes, planetary, civilization } = system;
    if (!attributes || !planetary || !civilization) {
      throw new TypeError("The system has no profile. Pass it as in its file, or as frontier.profile gives it.");
    }
    if (!mainWorldIn(bodies, mainWorld))
      throw new RangeError(`These bodies lack the main world of ${name}; pass its own.`);
    const { tradeCodes, economics, hazards = [] } = system;
    const parts = { classification, attributes, planetary, civilization, tradeCodes, economics, hazards };
    return this.#replay(system, name, bodies, { ...exactSite(system), name, mainWorld, ...parts }, time);
  }

  /** @param {Site} site @param {string} name @param {Bodies} bodies @param {SystemProfile | null} profile @param {Coordinate} time */
  #replay(site, name, bodies, profile, time) {
    const untouched = () => ({ name: null, mined: 0, destroyed: false });
    /** @type {SystemState} */
    const state = {
      name,
      destroyed: false,
      bodies,
      planets: bodies.planets.map(untouched),
      asteroidFields: bodies.asteroidFields.map(untouched),
      station: bodies.station ? untouched() : null,
      ignored: [],
      profile,
      settlers: 0,
    };
    const until = toLong(time, "time");
    for (const event of this.#histories.get(siteKey(site)) ?? []) {
      if (event.time <= until && (state.destroyed || !playEvent(state, event))) state.ignored.push(event);
    }
    const world = standingWorld(state);
    if (!world) return { ...state, profile: null, settlers: 0 };
    const renamed = { ...world, name: state.name };
    return { ...state, profile: state.settlers ? settleColony(renamed, state.settlers) : renamed };
  }
}

/** @param {Site} site */
function siteKey(site) {
  return Object.values(exactSite(site)).join(" ");
}

/** @template P, F @param {{planets: P[], asteroidFields: F[]}} system @param {number} index */
function mainWorldIn({ planets, asteroidFields }, index) {
  return index < 0 ? asteroidFields[0] : planets[index];
}

/** The generated profile, unless its world is destroyed. @param {SystemState} state */
function standingWorld(state) {
  return state.profile && !mainWorldIn(state, state.profile.mainWorld).destroyed ? state.profile : null;
}

/** @param {SystemState} state @param {number} arrivals */
function landSettlers(state, arrivals) {
  const world = standingWorld(state);
  const room = world?.classification === "uninhabited" ? colonyCapacity(world) - state.settlers : 0;
  state.settlers += Math.min(room, arrivals);
  return room > 0;
}

/** @param {GameEvent} event */
function checkEvent({ id, kind, target, body = 0, amount = 0, name = "", settlers = 0 }) {
  /** @param {unknown} holds @param {string} field @param {string} rule */
  const demand = (holds, field, rule) => {
    if (!holds) throw new RangeError(`The ${field} of event ${id} must be ${rule}.`);
  };
  demand(EVENT_KINDS.includes(kind), "kind", `one of ${EVENT_KINDS.join(", ")}`);
  demand(EVENT_TARGETS.includes(target), "target", `one of ${EVENT_TARGETS.join(", ")}`);
  demand(typeof amount === "number" && amount >= 0 && amount <= 1, "amount", "from 0 to 1");
  const numbered = target === "PLANET" || target === "ASTEROID_FIELD";
  const isIndex = Number.isInteger(body) && (numbered ? body >= 0 : body === 0);
  demand(isIndex, "body", "the index of a planet or asteroid field, or else 0");
  demand(typeof name === "string" && (name || kind !== "RENAMED"), "name", "text, and not empty if it renames");
  if (kind !== "COLONISED") return;
  demand(target === "SYSTEM", "target", "SYSTEM, since it colonises");
  demand(Number.isInteger(settlers) && settlers >= 1 && settlers < 2 ** 31, "settlers", "from 1 to 2147483647");
}

/** False if it changes nothing. @param {SystemState} state @param {GameEvent} event */
function playEvent(state, event) {
  const { kind, target, body = 0, name = "", settlers = 0 } = event;
  if (kind === "COLONISED") return landSettlers(state, settlers);
  if (target === "PLANET") return playOnBody(state.planets[body], event);
  if (target === "ASTEROID_FIELD") return playOnBody(state.asteroidFields[body], event);
  if (target === "STATION") return kind !== "MINED" && playOnBody(state.station, event);
  if (kind === "RENAMED") {
    state.name = name;
    return true;
  }
  state.destroyed = kind === "DESTROYED";
  const bodies = [...state.planets, ...state.asteroidFields, state.destroyed ? state.station : null];
  return bodies.map((condition) => playOnBody(condition, event)).includes(true) || state.destroyed;
}

/** @param {Condition | null | undefined} condition @param {GameEvent} event */
function playOnBody(condition, { kind, amount = 0, name = "" }) {
  if (!condition || condition.destroyed) return false;
  if (kind === "MINED") condition.mined = Math.min(1, condition.mined + amount);
  else if (kind === "DESTROYED") condition.destroyed = true;
  else condition.name = name;
  return true;
}
