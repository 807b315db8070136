// The cost map in squares, as CostMapChunks.java stores it, so that a request reads only the part that it needs.
import { checkConfig, levelCost } from "./cost-map.mjs";
import { pixelOf, stepCosts, widerSearches } from "./window-search.mjs";

/** @import { CostMapConfig, Passage, Point } from "./cost-map.mjs" */
/** @import { Path } from "./period-paths.mjs" */
/** @import { PixelArea } from "./window-search.mjs" */

/** @typedef {{chunk: number, levels: string}} ChunkRow A row of `costmap_chunks`. */

const CHUNK_SIDE_CELLS = 64;

/** The costs of the cells in some rows of `costmap_chunks`. For `Voyages`, it stands in for a `CostMap`. */
export class CostChunks {
  #config;
  #held;

  /**
   * The numbers of the chunks that hold these cells, each once.
   * @param {CostMapConfig} config @param {Path} cells @returns {number[]}
   */
  static under(config, cells) {
    checkConfig(config);
    return [...new Set(cells.map((cell) => chunkAt(config, pixelOf(config, { x: cell[0], y: cell[1] }))))];
  }

  /** @param {Iterable<ChunkRow>} rows @param {CostMapConfig} config */
  constructor(rows, config) {
    checkConfig(config);
    this.#config = { ...config };
    this.#held = new DecodedChunks(this.#config);
    this.#held.add(rows);
  }

  /** The cost of one cell. @param {Point} point @returns {number} */
  costAt(point) {
    const pixel = pixelOf(this.#config, point);
    const { levels, area } = this.#held.get(chunkAt(this.#config, pixel));
    return levelCost(this.#config, levels[(pixel.y - area.top) * (area.right - area.left) + pixel.x - area.left]);
  }
}

/**
 * What `CostMap.findRoute` gives, without the whole map. `read` fetches the rows of `costmap_chunks` that have the
 * given numbers, in any order. It is called again, for others, if the search has to look farther.
 * @param {CostMapConfig} config @param {Point} from @param {Point} to
 * @param {(chunks: number[]) => Promise<Iterable<ChunkRow>>} read
 * @returns {Promise<Passage>}
 */
export async function findRouteInChunks(config, from, to, read) {
  checkConfig(config);
  const held = new DecodedChunks(config);
  for (const searches = widerSearches(config, stepCosts(config), from, to); ;) {
    const search = searches.next().value;
    const chunks = chunksIn(config, search.area);
    const wanted = chunks.filter((chunk) => !held.has(chunk));
    if (wanted.length > 0) held.add(await read(wanted));
    for (const chunk of chunks) {
      const { levels, area } = held.get(chunk);
      search.paint(levels, area);
    }
    if (search.run()) return search.passage();
  }
}

class DecodedChunks {
  #config;
  /** @type {Map<number, {levels: Uint8Array, area: PixelArea}>} */
  #byNumber = new Map();

  /** @param {CostMapConfig} config */
  constructor(config) {
    this.#config = config;
  }

  /** @param {Iterable<ChunkRow>} rows */
  add(rows) {
    for (const row of rows) {
      const area = areaOfChunk(this.#config, row.chunk);
      const text = atob(row.levels);
      if (text.length !== (area.right - area.left) * (area.bottom - area.top)) {
        throw new Error(`Chunk ${row.chunk} of the cost map does not fit the costMapConfig. Are they of one galaxy?`);
      }
      const levels = new Uint8Array(text.length);
      for (let at = 0; at < text.length; at++) levels[at] = text.charCodeAt(at);
      this.#byNumber.set(row.chunk, { levels, area });
    }
  }

  /** @param {number} chunk */
  has(chunk) {
    return this.#byNumber.has(chunk);
  }

  /** @param {number} chunk */
  get(chunk) {
    const decoded = this.#byNumber.get(chunk);
    if (!decoded) throw new Error(`Chunk ${chunk} of the cost map is missing from the rows that were read.`);
    return decoded;
  }
}

/** @param {CostMapConfig} config */
const chunksAcross = ({ gridWidth }) => Math.ceil(gridWidth / CHUNK_SIDE_CELLS);

/** @param {CostMapConfig} config @param {Point} pixel */
function chunkAt(config, { x, y }) {
  return Math.floor(y / CHUNK_SIDE_CELLS) * chunksAcross(config) + Math.floor(x / CHUNK_SIDE_CELLS);
}

/** @param {CostMapConfig} config @param {number} chunk @returns {PixelArea} */
function areaOfChunk(config, chunk) {
  const left = (chunk % chunksAcross(config)) * CHUNK_SIDE_CELLS;
  const top = Math.floor(chunk / chunksAcross(config)) * CHUNK_SIDE_CELLS;
  return {
    left,
    top,
    right: Math.min(left + CHUNK_SIDE_CELLS, config.gridWidth),
    bottom: Math.min(top + CHUNK_SIDE_CELLS, config.gridHeight),
  };
}

/** @param {CostMapConfig} config @param {PixelArea} area */
function chunksIn(config, { left, top, right, bottom }) {
  const side = CHUNK_SIDE_CELLS;
  const chunks = [];
  for (let y = top - (top % side); y < bottom; y += side) {
    for (let x = left - (left % side); x < right; x += side) chunks.push(chunkAt(config, { x, y }));
  }
  return chunks;
}
