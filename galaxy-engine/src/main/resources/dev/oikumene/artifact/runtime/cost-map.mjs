// The cost of travel, and the cheapest passages.
import { decodePng } from "./png.mjs";
import { MILLIONTHS, pixelOf, stepCosts, TOP_LEVEL, widerSearches } from "./window-search.mjs";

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
    const { x, y } = pixelOf(this.#config, point);
    return levelCost(this.#config, this.#levels[y * this.#config.gridWidth + x]);
  }

  /**
   * The cheapest passage between two cells: the same cost and the same path as the generator finds.
   * @param {Point} from
   * @param {Point} to
   * @returns {Passage}
   */
  findRoute(from, to) {
    const whole = { left: 0, top: 0, right: this.#config.gridWidth, bottom: this.#config.gridHeight };
    for (const searches = widerSearches(this.#config, this.#steps, from, to); ;) {
      const search = searches.next().value;
      search.paint(this.#levels, whole);
      if (search.run()) return search.passage();
    }
  }
}

/** @param {CostMapConfig} config @param {number} level */
export function levelCost({ minCost, maxCost }, level) {
  return minCost + (level / TOP_LEVEL) * (maxCost - minCost);
}

/** @param {CostMapConfig} config */
export function checkConfig(config) {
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
