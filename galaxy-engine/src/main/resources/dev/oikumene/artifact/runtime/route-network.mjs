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
  #routesAt;

  /** @param {Iterable<R>} routes */
  constructor(routes) {
    this.#routesAt = bySystem(routes);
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
    /** @typedef {{ id: string, cost: number, legs: number, via?: { stop: Stop, route: R | D }, done: boolean }} Stop */
    const networks = [this.#routesAt, bySystem(discoveries)];
    /** @type {Stop[]} */
    const queued = [{ id: fromId, cost: 0, legs: 0, done: false }];
    const best = new Map([[fromId, queued[0]]]);
    const frontier = new MinHeap();
    frontier.push(0, 0);
    while (frontier.size > 0) {
      const stop = queued[frontier.pop()];
      if (stop.done) continue;
      stop.done = true;
      if (stop.id === toId) {
        const legs = [];
        for (let at = stop; at.via; at = at.via.stop) {
          legs.push({ fromId: at.via.stop.id, toId: at.id, route: at.via.route });
        }
        return { cost: stop.cost / THOUSANDTHS, legs: legs.reverse() };
      }
      for (const network of networks) {
        for (const route of network.get(stop.id) ?? []) {
          const id = route.originId === stop.id ? route.destinationId : route.originId;
          const cost = stop.cost + Math.round(route.cost * THOUSANDTHS);
          const legs = stop.legs + 1;
          const rival = best.get(id);
          if (rival) {
            // The lesser id settles what is left, so that the order of the routes does not matter.
            const lead = rival.cost - cost || rival.legs - legs || Number(stop.id < (rival.via?.stop.id ?? ""));
            if (rival.done || lead <= 0) continue;
            rival.done = true;
          }
          const next = { id, cost, legs, via: { stop, route }, done: false };
          best.set(id, next);
          frontier.push(cost, queued.push(next) - 1);
        }
      }
    }
    return null;
  }
}

/**
 * @template {Route} R
 * @param {Iterable<R>} routes
 */
function bySystem(routes) {
  /** @type {Map<string, R[]>} */
  const routesAt = new Map();
  /** @type {(id: string, route: R) => unknown} */
  const add = (id, route) => routesAt.get(id)?.push(route) ?? routesAt.set(id, [route]);
  for (const route of routes) {
    const named = typeof route?.originId === "string" && typeof route.destinationId === "string";
    if (!named || !Number.isFinite(route.cost) || route.cost < 0) {
      throw new TypeError("A route must have an originId, a destinationId and a cost of 0 or more.");
    }
    add(route.originId, route);
    add(route.destinationId, route);
  }
  return routesAt;
}
