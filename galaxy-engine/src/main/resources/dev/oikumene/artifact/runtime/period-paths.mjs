// The costs of paths, and good ones, under the conditions of one period, as in PeriodPaths.java.
import { CostMap } from "./cost-map.mjs";
import { round } from "./numbers.mjs";
import { TOP_LEVEL } from "./window-search.mjs";

/** @import { CostMapConfig, Passage, Point } from "./cost-map.mjs" */
/** @import { TravelConditions } from "./weather.mjs" */
/** @typedef {readonly (readonly number[])[]} Path Cells as [x, y], each a neighbour of the one before. */
/** @typedef {{costAt(point: Point): number}} CellCosts A CostMap, or anything that knows the cells that it is asked about. */

const MOST_PATH_CELLS = 100_000;
const DETOUR_MARGIN = 40;

/** @param {CellCosts} map @param {TravelConditions} conditions @param {Path} path */
export function pathCost(map, conditions, path) {
  if (!Array.isArray(path) || path.length < 1 || path.length > MOST_PATH_CELLS) {
    throw new RangeError(`A path must be a list of 1 to ${MOST_PATH_CELLS} cells, each as [x, y].`);
  }
  let total = 0;
  let before = 0;
  for (let at = 0; at < path.length; at++) {
    const x = path[at]?.[0];
    const y = path[at]?.[1];
    if (!Number.isInteger(x) || !Number.isInteger(y) || path[at].length !== 2) {
      throw new TypeError(`Cell ${at} of the path is not [x, y] in whole numbers.`);
    }
    const here = map.costAt({ x, y }) * conditions.factor(x, y);
    if (at > 0) {
      const dx = Math.abs(x - path[at - 1][0]);
      const dy = Math.abs(y - path[at - 1][1]);
      if (Math.max(dx, dy) !== 1) {
        throw new RangeError(
          `The path is broken at cell ${at}: (${x}, ${y}) is no neighbour of (${path[at - 1].join(", ")}).`,
        );
      }
      total += ((before + here) / 2) * (dx + dy === 2 ? Math.SQRT2 : 1);
    }
    before = here;
  }
  return round(total, 3);
}

/**
 * The search takes 256 levels of cost, so the calm path is tried too, and the exact costs decide.
 * @param {CellCosts} map @param {CostMapConfig} grid @param {TravelConditions} conditions @param {Point} from @param {Point} to @returns {Passage}
 */
export function planPassage(map, grid, conditions, from, to) {
  for (const end of [from, to]) map.costAt(end);
  const left = Math.max(Math.min(from.x, to.x) - DETOUR_MARGIN, grid.gridOriginX);
  const bottom = Math.max(Math.min(from.y, to.y) - DETOUR_MARGIN, grid.gridOriginY);
  const width = Math.min(Math.max(from.x, to.x) + DETOUR_MARGIN + 1, grid.gridOriginX + grid.gridWidth) - left;
  const height = Math.min(Math.max(from.y, to.y) + DETOUR_MARGIN + 1, grid.gridOriginY + grid.gridHeight) - bottom;
  const window = { gridOriginX: left, gridOriginY: bottom, gridWidth: width, gridHeight: height };

  const calm = new Float64Array(width * height);
  const scaled = new Float64Array(calm.length);
  let least = Infinity;
  let most = 0;
  for (let cell = 0; cell < calm.length; cell++) {
    const x = left + (cell % width);
    const y = bottom + Math.trunc(cell / width);
    calm[cell] = map.costAt({ x, y });
    scaled[cell] = calm[cell] * conditions.factor(x, y);
    least = Math.min(least, scaled[cell]);
    most = Math.max(most, scaled[cell]);
  }
  /** @param {Float64Array} costs @param {number} minCost @param {number} maxCost */
  const search = (costs, minCost, maxCost) => {
    const levels = new Uint8Array(costs.length);
    const span = maxCost - minCost || 1;
    for (let cell = 0; cell < costs.length; cell++)
      levels[cell] = Math.round(((costs[cell] - minCost) / span) * TOP_LEVEL);
    const { path } = new CostMap(levels, { ...window, minCost, maxCost }).findRoute(from, to);
    return { cost: pathCost(map, conditions, path), path };
  };
  const usual = search(calm, grid.minCost, grid.maxCost);
  const detour = search(scaled, least, most);
  return detour.cost < usual.cost ? detour : usual;
}
