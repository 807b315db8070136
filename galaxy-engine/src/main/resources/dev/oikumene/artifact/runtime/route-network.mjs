// Journeys over known routes.
import { MinHeap } from "./min-heap.mjs";
import { THOUSANDTHS } from "./window-search.mjs";

/** @typedef {{ originId: string, destinationId: string, cost: number }} Route Can be travelled both ways. */
/**
 * @template {Route} R
 * @typedef {object} Journey
 * @property {number} cost
 * @property {{ fromId: string, toId: string, route: R }[]} legs In travel order, each with the route as it was given.
 */

/**
 * The routes that everyone knows. Build it once, and plan any number of journeys for any player.
 * @template {Route} [R=Route]
 */
export class RouteNetwork {
  /** @type {Map<string, number>} */
  #numbers = new Map();
  #links;

  /** @param {Iterable<R>} routes */
  constructor(routes) {
    this.#links = linksOf(routes, this.#numbers);
  }

  /**
   * The same from numbers, which a Worker's first request can afford for many more routes.
   * @param {readonly string[]} ids The systems, each once.
   * @param {ArrayLike<number>} routes For each route in turn: its origin's index in `ids`, its destination's, and its cost. Not copied.
   * @returns {RouteNetwork}
   */
  static numbered(ids, routes) {
    /** @type {RouteNetwork} */
    const network = new RouteNetwork([]);
    for (const id of ids) numberOf(id, network.#numbers);
    if (network.#numbers.size < ids.length) throw new TypeError("The ids must all differ.");
    network.#links = new RouteLinks(routes, ids.length, (at) => ({
      originId: ids[routes[3 * at]],
      destinationId: ids[routes[3 * at + 1]],
      cost: routes[3 * at + 2],
    }));
    return network;
  }

  /**
   * The cheapest journey, or null if no routes join the two systems. Among equals it has the fewest legs.
   * @template {Route} [D=R]
   * @param {string} fromId
   * @param {string} toId
   * @param {{ discoveries?: Iterable<D> }} [options] A player's own routes, for this journey only.
   * @returns {Journey<R | D> | null}
   */
  planJourney(fromId, toId, { discoveries = [] } = {}) {
    const numbers = new Map(this.#numbers);
    /** @type {RouteLinks<R | D>[]} */
    const networks = [this.#links, linksOf(discoveries, numbers)];
    const [start, goal] = [numberOf(fromId, numbers), numberOf(toId, numbers)];
    const ids = [...numbers.keys()];
    const costs = new Float64Array(ids.length).fill(Infinity);
    const legCounts = new Int32Array(ids.length);
    const before = new Int32Array(ids.length);
    const done = new Uint8Array(ids.length);
    const arrivals = new Int32Array(ids.length);
    const arrivalNetworks = new Uint8Array(ids.length);
    const frontier = new MinHeap();
    costs[start] = 0;
    frontier.push(0, start);
    while (frontier.size > 0 && !done[goal]) {
      const stop = frontier.pop();
      if (done[stop]) continue;
      done[stop] = 1;
      for (let network = 0; network < networks.length; network++) {
        const { firsts, nexts, ends, thousandths } = networks[network];
        for (let link = firsts[stop] ?? -1; link >= 0; link = nexts[link]) {
          const end = ends[link];
          const cost = costs[stop] + thousandths[link >> 1];
          if (cost > costs[end] || done[end]) continue;
          // The lesser id settles what is left, so that the order of the routes does not matter.
          const lead = costs[end] - cost || legCounts[end] - legCounts[stop] - 1 || +(ids[stop] < ids[before[end]]);
          if (lead <= 0) continue;
          costs[end] = cost;
          legCounts[end] = legCounts[stop] + 1;
          before[end] = stop;
          arrivals[end] = link >> 1;
          arrivalNetworks[end] = network;
          frontier.push(cost, end);
        }
      }
    }
    if (!done[goal]) return null;
    const legs = [];
    for (let at = goal; at !== start; at = before[at]) {
      legs.push({ fromId: ids[before[at]], toId: ids[at], route: networks[arrivalNetworks[at]].routeAt(arrivals[at]) });
    }
    return { cost: costs[goal] / THOUSANDTHS, legs: legs.reverse() };
  }
}

/** Numbers systems in the order in which they are met. @param {string} id @param {Map<string, number>} numbers */
function numberOf(id, numbers) {
  return numbers.get(id) ?? numbers.set(id, numbers.size).size - 1;
}

/** @template {Route} R @param {Iterable<R>} given @param {Map<string, number>} numbers */
function linksOf(given, numbers) {
  const routes = [...given];
  const numbered = new Float64Array(3 * routes.length);
  routes.forEach((route, at) => {
    const named = typeof route?.originId === "string" && typeof route.destinationId === "string";
    if (!named || !Number.isFinite(route.cost) || route.cost < 0) {
      throw new TypeError("A route must have an originId, a destinationId and a cost of 0 or more.");
    }
    numbered[3 * at] = numberOf(route.originId, numbers);
    numbered[3 * at + 1] = numberOf(route.destinationId, numbers);
    numbered[3 * at + 2] = route.cost;
  });
  return new RouteLinks(numbered, numbers.size, (at) => routes[at]);
}

/**
 * Route n is the links 2n and 2n + 1, one each way. Each system's links form a chain, in the order of their routes.
 * @template {Route} R
 */
class RouteLinks {
  /** @param {ArrayLike<number>} numbered @param {number} systems @param {(at: number) => R} routeAt */
  constructor(numbered, systems, routeAt) {
    const count = Math.ceil(numbered.length / 3);
    const ends = new Int32Array(2 * count);
    const thousandths = new Float64Array(count);
    for (let at = 0; at < count; at++) {
      const origin = numbered[3 * at];
      const destination = numbered[3 * at + 1];
      const cost = numbered[3 * at + 2];
      const known =
        origin >>> 0 === origin && destination >>> 0 === destination && Math.max(origin, destination) < systems;
      if (!known || !Number.isFinite(cost) || cost < 0) {
        throw new TypeError(`Route ${at} must be two indexes of ids and a cost of 0 or more.`);
      }
      ends[2 * at] = destination;
      ends[2 * at + 1] = origin;
      thousandths[at] = Math.round(cost * THOUSANDTHS);
    }
    const firsts = new Int32Array(systems).fill(-1);
    const nexts = new Int32Array(ends.length);
    for (let link = ends.length - 1; link >= 0; link--) {
      nexts[link] = firsts[ends[link ^ 1]];
      firsts[ends[link ^ 1]] = link;
    }
    this.routeAt = routeAt;
    this.ends = ends;
    this.thousandths = thousandths;
    this.firsts = firsts;
    this.nexts = nexts;
  }
}
