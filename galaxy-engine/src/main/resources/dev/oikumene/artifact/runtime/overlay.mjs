// A game's events, laid over generated systems, as in Overlay.java and EventReplay.java.
import { toLong } from "./numbers.mjs";

/** @import { Bodies, Site } from "./types.mjs" */
/** @import { Coordinate } from "./numbers.mjs" */

/**
 * Something that the game did to a system. `id` orders events of the same `time`. `body` is the index of a planet or
 * an asteroid field, `amount` the share of its deposits that was mined, and `name` its new name.
 * @typedef {{id: Coordinate, site: Site, time: Coordinate, kind: "MINED" | "DESTROYED" | "RENAMED", target: "SYSTEM" | "PLANET" | "ASTEROID_FIELD" | "STATION", body?: number, amount?: number, name?: string}} GameEvent
 */
/**
 * The name that the game gave a body, the share of its deposits that is gone, and whether it is destroyed.
 * @typedef {{name: string | null, mined: number, destroyed: boolean}} Condition
 */
/**
 * A system after its events. Destroyed bodies keep their places. `ignored` are the events that had no effect.
 * @typedef {{name: string, destroyed: boolean, bodies: Bodies, planets: Condition[], asteroidFields: Condition[], station: Condition | null, ignored: GameEvent[]}} SystemState
 */

const EVENT_KINDS = ["MINED", "DESTROYED", "RENAMED"];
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
   * The system at a site after its events up to and including `time`.
   * @param {Site} site @param {string} name @param {Bodies} bodies @param {Coordinate} time @returns {SystemState}
   */
  apply(site, name, bodies, time) {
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
    };
    const until = toLong(time, "time");
    for (const event of this.#histories.get(siteKey(site)) ?? []) {
      if (event.time <= until && (state.destroyed || !playEvent(state, event))) state.ignored.push(event);
    }
    return state;
  }
}

/** @param {Site} site */
function siteKey({ galaxy = 0, x, y, z = 0 }) {
  return `${toLong(galaxy, "galaxy")} ${toLong(x, "x")} ${toLong(y, "y")} ${toLong(z, "z")}`;
}

/** @param {GameEvent} event */
function checkEvent({ id, kind, target, body = 0, amount = 0, name = "" }) {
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
}

/** False if it changes nothing. @param {SystemState} state @param {GameEvent} event */
function playEvent(state, event) {
  const { kind, target, body = 0, name = "" } = event;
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
