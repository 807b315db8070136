import { byId } from "../page/dom.mjs";

/** @typedef {[number, number]} Point in km, east and south */
/** @typedef {{shape: Point[][][], name: string, biome: string, seat: Point, settlement?: string, population?: number}} Area */
/** @typedef {{course: Point[], rank: number}} Line */
/** @typedef {{kind: string, subject: number, text: string, position: Point, offset: number, pixels: number, minZoom: number}} Label */
/** @typedef {{path: Path2D, west: number, east: number, north: number, south: number}} Outline */

/**
 * @type {{extent: number, levels: number, water: string, labels: Label[], features: {kind: string, position: Point}[]}
 *   & Record<"masses" | "lakes" | "realms" | "provinces" | "locations", Area[]> & Record<"rivers" | "roads", Line[]>}
 */
export const chart = JSON.parse(byId("data").textContent ?? "");

/** @type {Map<Area | Line, Outline>} */
const outlines = new Map();

/** @param {Area | Line} thing */
export function outline(thing) {
  const known = outlines.get(thing) ?? trace(thing);
  outlines.set(thing, known);
  return known;
}

/** @param {Area | Line} thing */
function trace(thing) {
  const made = { path: new Path2D(), west: Infinity, east: 0, north: Infinity, south: 0 };
  for (const points of "shape" in thing ? thing.shape.flat() : [thing.course]) {
    made.path.moveTo(...points[0]);
    points.forEach(([x, y], at) => {
      // Lines run from cell to cell; curves through the middles of their steps hide the grid.
      const [nextX, nextY] = points[at + 1] ?? [x, y];
      if ("shape" in thing) made.path.lineTo(x, y);
      else made.path.quadraticCurveTo(x, y, (x + nextX) / 2, (y + nextY) / 2);
      made.west = Math.min(made.west, x);
      made.east = Math.max(made.east, x);
      made.north = Math.min(made.north, y);
      made.south = Math.max(made.south, y);
    });
  }
  return made;
}
