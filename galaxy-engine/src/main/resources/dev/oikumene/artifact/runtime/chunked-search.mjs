// A search that reads only the part of the cost map that it needs, as CostMapChunks.java stores it.
import { checkConfig } from "./cost-map.mjs";
import { stepCosts, widerSearches } from "./window-search.mjs";

/** @import { CostMapConfig, Passage, Point } from "./cost-map.mjs" */

const CHUNK_SIDE_CELLS = 64;

/**
 * What `CostMap.findRoute` gives, without the whole map. `read` fetches the rows of `costmap_chunks` that have the
 * given numbers, in any order. It is called again, for others, if the search has to look farther.
 * @param {CostMapConfig} config @param {Point} from @param {Point} to
 * @param {(chunks: number[]) => Promise<Iterable<{chunk: number, levels: string}>>} read
 * @returns {Promise<Passage>}
 */
export async function findRouteInChunks(config, from, to, read) {
  checkConfig(config);
  /** @type {Map<number, Uint8Array>} */
  const held = new Map();
  for (const searches = widerSearches(config, stepCosts(config), from, to); ;) {
    const search = searches.next().value;
    const chunks = chunksUnder(search.area, config);
    const wanted = chunks.map(({ chunk }) => chunk).filter((chunk) => !held.has(chunk));
    for (const row of wanted.length ? await read(wanted) : []) held.set(row.chunk, chunkLevels(row));
    for (const { chunk, area } of chunks) {
      const levels = held.get(chunk);
      if (!levels) throw new Error(`Chunk ${chunk} of the cost map is missing. Load the galaxy again.`);
      if (levels.length !== (area.right - area.left) * (area.bottom - area.top)) {
        throw new Error(`Chunk ${chunk} of the cost map does not fit the costMapConfig. Are they of one galaxy?`);
      }
      search.paint(levels, area);
    }
    if (search.run()) return search.passage();
  }
}

/** @param {import("./window-search.mjs").PixelArea} area @param {CostMapConfig} config */
function chunksUnder(area, { gridWidth, gridHeight }) {
  const side = CHUNK_SIDE_CELLS;
  const chunks = [];
  for (let top = area.top - (area.top % side); top < area.bottom; top += side) {
    for (let left = area.left - (area.left % side); left < area.right; left += side) {
      chunks.push({
        chunk: (top / side) * Math.ceil(gridWidth / side) + left / side,
        area: { left, top, right: Math.min(left + side, gridWidth), bottom: Math.min(top + side, gridHeight) },
      });
    }
  }
  return chunks;
}

/** @param {{levels: string}} row */
function chunkLevels(row) {
  const text = atob(row.levels);
  const levels = new Uint8Array(text.length);
  for (let at = 0; at < text.length; at++) levels[at] = text.charCodeAt(at);
  return levels;
}
