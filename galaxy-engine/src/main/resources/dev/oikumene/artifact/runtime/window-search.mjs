// The search for a cheapest path, as in GridSearch.java.
import { MinHeap } from "./min-heap.mjs";

/** @import { CostMapConfig, Passage, Point } from "./cost-map.mjs" */
/** @typedef {{left: number, top: number, right: number, bottom: number}} PixelArea Without its right and bottom. */

export const TOP_LEVEL = 255;
export const MILLIONTHS = 1_000_000;
export const THOUSANDTHS = 1000;

// Four straight steps, then four diagonal. The order breaks ties between paths, so it can never change.
const STEP_X = [1, 0, -1, 0, 1, -1, -1, 1];
const STEP_Y = [0, 1, 0, -1, 1, 1, -1, -1];

/**
 * Whole millionths for a step, by the sum of its two cells' levels.
 * @param {CostMapConfig} config
 */
export function stepCosts({ minCost, maxCost }) {
  const topSum = 2 * TOP_LEVEL;
  const straight = new Float64Array(topSum + 1);
  const diagonal = new Float64Array(topSum + 1);
  for (let sum = 0; sum <= topSum; sum++) {
    const mean = minCost + (sum / topSum) * (maxCost - minCost);
    straight[sum] = Math.round(mean * MILLIONTHS);
    diagonal[sum] = Math.round(mean * Math.SQRT2 * MILLIONTHS);
  }
  return { straight, diagonal };
}

/** @param {CostMapConfig} config @param {Point} point */
export function pixelOf({ gridOriginX, gridOriginY, gridWidth, gridHeight }, point) {
  if (!Number.isInteger(point?.x) || !Number.isInteger(point?.y)) {
    throw new TypeError("A point must be an object with whole numbers x and y.");
  }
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

const LEAST_MARGIN_CELLS = 16;

/**
 * Searches in ever wider windows. Paint each with the map's levels and run it, until one succeeds.
 * @param {CostMapConfig} config @param {ReturnType<typeof stepCosts>} steps @param {Point} from @param {Point} to
 * @returns {Generator<WindowSearch, never>}
 */
export function* widerSearches(config, steps, from, to) {
  const [start, end] = [pixelOf(config, from), pixelOf(config, to)];
  const reach = Math.max(Math.abs(from.x - to.x), Math.abs(from.y - to.y));
  for (let margin = LEAST_MARGIN_CELLS + (reach >> 1); ; margin *= 2) {
    yield new WindowSearch(config, steps, start, end, margin);
  }
}

const RIM = 1;
const SETTLED = 2;

/** A* in a rectangle around two pixels, so that time and memory follow the distance and not the map's size. */
class WindowSearch {
  /**
   * @param {CostMapConfig} config
   * @param {ReturnType<typeof stepCosts>} steps
   * @param {Point} from
   * @param {Point} to
   * @param {number} margin
   */
  constructor({ gridOriginX, gridOriginY, gridWidth, gridHeight }, steps, from, to, margin) {
    // Always searched from the end that is first in coordinate order, so the way back is the same path.
    this.forward = (from.x - to.x || from.y - to.y) <= 0;
    const [source, target] = this.forward ? [from, to] : [to, from];
    const left = Math.max(-1, Math.min(source.x, target.x) - margin);
    const top = Math.max(-1, Math.min(source.y, target.y) - margin);
    const right = Math.min(gridWidth, Math.max(source.x, target.x) + margin);
    const bottom = Math.min(gridHeight, Math.max(source.y, target.y) + margin);
    const width = right - left + 1;
    const cells = width * (bottom - top + 1);
    this.steps = steps;
    this.width = width;
    this.left = left;
    this.top = top;
    this.originX = gridOriginX + left;
    this.originY = gridOriginY + top;
    this.source = (source.y - top) * width + source.x - left;
    this.target = (target.y - top) * width + target.x - left;
    this.offsets = Int32Array.from(STEP_X, (x, step) => STEP_Y[step] * width + x);
    this.levels = new Uint8Array(cells);
    this.marks = new Uint8Array(cells).fill(RIM);
    // Nothing improves on minus infinity, so cells off the map are never entered.
    this.costs = new Float64Array(cells).fill(-Infinity);
    /** The pixels of the map that it needs. @type {PixelArea} */
    this.area = {
      left: Math.max(left, 0),
      top: Math.max(top, 0),
      right: Math.min(right + 1, gridWidth),
      bottom: Math.min(bottom + 1, gridHeight),
    };
    for (let y = this.area.top; y < this.area.bottom; y++) {
      const row = (y - top) * width - left;
      this.costs.fill(Infinity, row + this.area.left, row + this.area.right);
      if (y > top && y < bottom) this.marks.fill(0, row + left + 1, row + right);
    }
  }

  /** Takes what it needs of a part of the map. @param {Uint8Array} levels Row by row. @param {PixelArea} part */
  paint(levels, part) {
    const first = Math.max(part.left, this.area.left);
    const end = Math.min(part.right, this.area.right);
    for (let y = Math.max(part.top, this.area.top); y < Math.min(part.bottom, this.area.bottom); y++) {
      const row = (y - part.top) * (part.right - part.left) - part.left;
      this.levels.set(levels.subarray(row + first, row + end), (y - this.top) * this.width + first - this.left);
    }
  }

  /** False if the search met the rim: a wider window might then hold a cheaper path. */
  run() {
    const { costs, levels, marks, offsets, width, target } = this;
    const { straight, diagonal } = this.steps;
    const goalX = target % width;
    const goalY = (target / width) | 0;
    const frontier = new MinHeap();
    costs[this.source] = 0;
    frontier.push(0, this.source);
    // Cells that tie with the target are settled too: every cheapest path is then known, not just one.
    while (frontier.size > 0 && frontier.keys[0] <= costs[target]) {
      const cell = frontier.pop();
      if (marks[cell] === SETTLED) continue;
      if (marks[cell] === RIM) return false;
      marks[cell] = SETTLED;
      const y = (cell / width) | 0;
      const x = cell - y * width;
      for (let step = 0; step < 8; step++) {
        const next = cell + offsets[step];
        const cost = costs[cell] + (step < 4 ? straight : diagonal)[levels[cell] + levels[next]];
        if (cost < costs[next]) {
          costs[next] = cost;
          const columns = Math.abs(x + STEP_X[step] - goalX);
          const rows = Math.abs(y + STEP_Y[step] - goalY);
          frontier.push(cost + Math.min(columns, rows) * diagonal[0] + Math.abs(columns - rows) * straight[0], next);
        }
      }
    }
    return true;
  }

  /**
   * Traced from the target to the source, always by the first step that stays on a cheapest path.
   * @returns {Passage}
   */
  passage() {
    const { costs, levels, offsets, width } = this;
    const { straight, diagonal } = this.steps;
    /** @type {Passage["path"]} */
    const path = [];
    for (let cell = this.target; ;) {
      path.push([this.originX + (cell % width), this.originY + Math.floor(cell / width)]);
      if (cell === this.source) break;
      for (let step = 0; step < 8; step++) {
        const before = cell + offsets[step];
        if (costs[before] + (step < 4 ? straight : diagonal)[levels[cell] + levels[before]] === costs[cell]) {
          cell = before;
          break;
        }
      }
    }
    const unit = MILLIONTHS / THOUSANDTHS;
    const halfUp = costs[this.target] + unit / 2;
    return { cost: (halfUp - (halfUp % unit)) / unit / THOUSANDTHS, path: this.forward ? path.reverse() : path };
  }
}
