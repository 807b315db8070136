// Routes and trade. From afar only the backbone shows, since all routes together would be a blot.
import { costMap, names, OIKUMENE, partners, positionOf, routes, systems } from "./data.mjs";
import { recall } from "./memory.mjs";

/** @typedef {import("../page/camera.mjs").Camera} Camera */
/** @typedef {(typeof routes)[number]} Route */

const SEARCH_MS_PER_FRAME = 6;
const MOST_OWN_ROUTES = 400;

/** The cheapest routes that still connect everything: Kruskal's spanning tree. Those to the Beyond all count. */
const backbone = recall("backbone", [systems, routes], () => {
  const parents = Int32Array.from(names, (_, system) => system);
  const root = (/** @type {number} */ system) => {
    while (parents[system] !== system) system = parents[system] = parents[parents[system]];
    return system;
  };
  return routes
    .toSorted((one, other) => one.cost - other.cost)
    .filter((route) => {
      if ([route.from, route.to].some((end) => systems.classification[end] !== OIKUMENE)) return true;
      const [from, to] = [root(route.from), root(route.to)];
      parents[from] = to;
      return from !== to;
    });
});

const bestPartners = partners.filter((partner, at) => partners[at - 1]?.from !== partner.from);

/** @type {Map<Route, number[][]>} */
const paths = recall("paths", [systems, routes, costMap], () => new Map());
let own = { system: -1, routes: /** @type {Route[]} */ ([]) };

/** A system's routes, cheapest first. @param {number} system */
export function routesOf(system) {
  if (own.system !== system) {
    own = {
      system,
      routes: routes
        .filter(({ from, to }) => from === system || to === system)
        .sort((one, other) => one.cost - other.cost),
    };
  }
  return own.routes;
}

/** @param {CanvasRenderingContext2D} context @param {Camera} camera @param {number[][]} path */
export function trace(context, camera, path) {
  context.moveTo(camera.left(path[0][0]), camera.top(path[0][1]));
  for (const [x, y] of path) context.lineTo(camera.left(x), camera.top(y));
}

/**
 * Paths are recomputed a few at a time, and drawn straight until then.
 * @param {CanvasRenderingContext2D} context @param {Camera} camera @param {number} chosen
 * @returns whether some are still to come
 */
export function paintRoutes(context, camera, chosen) {
  const deadline = performance.now() + SEARCH_MS_PER_FRAME;
  let unfinished = false;
  /** @param {Route[]} shown @param {string} colour @param {number} width */
  const paint = (shown, colour, width) => {
    context.beginPath();
    for (const route of shown) {
      const [from, to] = [positionOf(route.from), positionOf(route.to)];
      if (!paths.has(route) && performance.now() < deadline) paths.set(route, costMap.findRoute(from, to).path);
      unfinished ||= !paths.has(route);
      trace(
        context,
        camera,
        paths.get(route) ?? [
          [from.x, from.y],
          [to.x, to.y],
        ],
      );
    }
    context.strokeStyle = colour;
    context.lineWidth = width;
    context.stroke();
  };
  const mine = routesOf(chosen).slice(0, MOST_OWN_ROUTES);
  paint(backbone, mine.length ? "#ffe2a040" : "#ffe2a0a0", Math.min(2, 0.6 + camera.scale / 10));
  paint(mine, "#ffe2a0b0", 1);
  return unfinished;
}

/** Everyone's best partner, or all those of the chosen system.
 * @param {CanvasRenderingContext2D} context @param {Camera} camera @param {number} chosen */
export function paintTrade(context, camera, chosen) {
  const mine = partners.filter(({ from }) => from === chosen);
  context.strokeStyle = mine.length ? "#f29be0c0" : "#f29be055";
  context.lineWidth = 1;
  context.beginPath();
  for (const partner of mine.length ? mine : bestPartners) {
    const [from, to] = [positionOf(partner.from), positionOf(partner.to)];
    const bend = { x: (from.x + to.x) / 2 + (to.y - from.y) / 5, y: (from.y + to.y) / 2 - (to.x - from.x) / 5 };
    context.moveTo(camera.left(from.x), camera.top(from.y));
    context.quadraticCurveTo(camera.left(bend.x), camera.top(bend.y), camera.left(to.x), camera.top(to.y));
  }
  context.stroke();
}
