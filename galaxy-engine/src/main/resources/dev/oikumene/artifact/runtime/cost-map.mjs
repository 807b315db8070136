// The cost of travel, and the cheapest passages.
import { decodePng } from "./png.mjs";
import { MILLIONTHS, stepCosts, TOP_LEVEL, WindowSearch } from "./window-search.mjs";

/** @typedef {{ x: number, y: number }} Point A cell. Any system will do. */
/** @typedef {{ cost: number, path: [number, number][] }} Passage The path's cells as [x, y], both ends included. */
/** @typedef {ArrayBuffer | ArrayBufferView | readonly number[]} Bytes */
/**
 * @typedef {object} CostMapConfig The field of that name in metadata.json.
 * @property {number} gridOriginX
 * @property {number} gridOriginY
 * @property {number} gridWidth
 * @property {number} gridHeight
 * @property {number} minCost
 * @property {number} maxCost
 */

const MAX_CELLS = 2 ** 28;
const LEAST_MARGIN_CELLS = 16;

/** What it costs to travel through each cell of the galaxy. */
export class CostMap {
  #config;
  #levels;
  #steps;

  /**
   * Joins and decodes costmap.png. Rejects a file that is damaged or does not fit the configuration.
   * @param {Bytes | readonly Bytes[]} png The whole file, or its parts in order.
   * @param {CostMapConfig} config
   * @returns {Promise<CostMap>}
   */
  static async decode(png, config) {
    checkConfig(config);
    return new CostMap(await decodePng(png, config.gridWidth, config.gridHeight), config);
  }

  /**
   * @param {Uint8Array} levels Decoded pixels, row by row. They are not copied.
   * @param {CostMapConfig} config
   */
  constructor(levels, config) {
    checkConfig(config);
    if (!(levels instanceof Uint8Array) || levels.length !== config.gridWidth * config.gridHeight) {
      throw new TypeError("The levels must be a Uint8Array with a byte for each cell. For a PNG, use CostMap.decode.");
    }
    this.#config = { ...config };
    this.#levels = levels;
    this.#steps = stepCosts(config);
  }

  /**
   * The cost of one cell.
   * @param {Point} point
   * @returns {number}
   */
  costAt(point) {
    const { gridWidth, minCost, maxCost } = this.#config;
    const { x, y } = this.#pixel(point);
    return minCost + (this.#levels[y * gridWidth + x] / TOP_LEVEL) * (maxCost - minCost);
  }

  /**
   * The cheapest passage between two cells: the same cost and the same path as the generator finds.
   * @param {Point} from
   * @param {Point} to
   * @returns {Passage}
   */
  findRoute(from, to) {
    const ends = [this.#pixel(from), this.#pixel(to)];
    // Always searched from the end that is first in coordinate order, so the way back is the same path.
    const forward = (from.x - to.x || from.y - to.y) <= 0;
    const [source, target] = forward ? ends : ends.reverse();
    const reach = Math.max(Math.abs(from.x - to.x), Math.abs(from.y - to.y));
    for (let margin = LEAST_MARGIN_CELLS + (reach >> 1); ; margin *= 2) {
      const search = new WindowSearch(this.#levels, this.#config, this.#steps, source, target, margin);
      if (search.run()) {
        const { cost, path } = search.passageBack();
        return { cost, path: forward ? path.reverse() : path };
      }
    }
  }

  /** @param {Point} point */
  #pixel(point) {
    if (!Number.isInteger(point?.x) || !Number.isInteger(point?.y)) {
      throw new TypeError("A point must be an object with whole numbers x and y.");
    }
    const { gridOriginX, gridOriginY, gridWidth, gridHeight } = this.#config;
    const x = point.x - gridOriginX;
    const y = point.y - gridOriginY;
    if (x < 0 || x >= gridWidth || y < 0 || y >= gridHeight) {
      throw new RangeError(
        `(${point.x}, ${point.y}) lies outside the cost map, which runs from (${gridOriginX}, ${gridOriginY}) ` +
          `to (${gridOriginX + gridWidth - 1}, ${gridOriginY + gridHeight - 1}).`,
      );
    }
    return { x, y };
  }
}

/** @param {CostMapConfig} config */
function checkConfig(config) {
  const { gridOriginX, gridOriginY, gridWidth, gridHeight, minCost, maxCost } = config ?? {};
  if (![gridOriginX, gridOriginY, gridWidth, gridHeight].every(Number.isSafeInteger)) {
    throw new TypeError("Expected the metadata's costMapConfig, with whole numbers for the grid's origin and size.");
  }
  if (gridWidth < 1 || gridHeight < 1 || gridWidth * gridHeight > MAX_CELLS) {
    throw new RangeError(`A cost map has 1 to ${MAX_CELLS} cells, not ${gridWidth} x ${gridHeight}.`);
  }
  // Past this, sums of millionths are no longer exact.
  const exact = maxCost * MILLIONTHS * Math.SQRT2 * (gridWidth + gridHeight) <= Number.MAX_SAFE_INTEGER;
  if (![minCost, maxCost].every(Number.isFinite) || minCost * MILLIONTHS < 1 || maxCost < minCost || !exact) {
    throw new RangeError(`A cost map's costs cannot run from ${minCost} to ${maxCost}.`);
  }
}
