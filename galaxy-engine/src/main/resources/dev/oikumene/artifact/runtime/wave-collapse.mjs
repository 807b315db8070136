// Wave function collapse with backtracking, as in WaveCollapse.java. A tile is 16 times its kind, plus a mask of doors.
// A cell's options are a word for each kind, with a bit for each mask.
import { Dice, seedAt } from "./seed.mjs";

/** @typedef {{width: number, height: number}} DeckGrid */
/** @typedef {(cell: number, kind: number, doors: number) => number} TileWeights How likely a tile is in a cell; 0 forbids it. */

/** For north, east, south and west: the masks that have a door there. */
const MASKS_WITH_DOOR = [0xaaaa, 0xcccc, 0xf0f0, 0xff00];

/** The cell on a side of another, or -1. @param {DeckGrid} grid @param {number} cell @param {number} side */
export function cellBeside({ width, height }, cell, side) {
  if (side === 0) return cell < width ? -1 : cell - width;
  if (side === 1) return (cell + 1) % width === 0 ? -1 : cell + 1;
  if (side === 2) return cell + width >= width * height ? -1 : cell + width;
  return cell % width === 0 ? -1 : cell - 1;
}

/** @param {number} word */
export function bitCount(word) {
  let count = 0;
  for (let rest = word; rest; rest &= rest - 1) count++;
  return count;
}

export class WaveCollapse {
  #grid;
  #touching;
  #weights;
  #seed;
  /** @type {{words: number[], count: number, doors: number, space: boolean}[]} Replaced and never changed. */
  #options = [];

  /** @param {DeckGrid} grid @param {number[]} touching for each kind, a bit for each that it may touch @param {TileWeights} weights @param {bigint} seed */
  constructor(grid, touching, weights, seed) {
    this.#grid = grid;
    this.#touching = touching;
    this.#weights = weights;
    this.#seed = seed;
  }

  /** The tile of each cell. */
  collapse() {
    const cells = Array.from({ length: this.#grid.width * this.#grid.height }, (_, cell) => cell);
    cells.forEach((cell) => this.#narrow(cell, this.#permitted(cell)));
    if (!this.#propagate([...cells]) || !this.#search()) throw new Error("The tile rules have no solution.");
    return cells.map((cell) => this.#tiles(cell)[0]);
  }

  /** @param {number} cell */
  #permitted(cell) {
    let edges = 0;
    for (let side = 0; side < 4; side++) edges |= cellBeside(this.#grid, cell, side) < 0 ? 1 << side : 0;
    return this.#touching.map((_, kind) => {
      let word = 0;
      for (let doors = 0; doors < 16; doors++) {
        if (!(doors & edges) && this.#weights(cell, kind, doors) > 0) word |= 1 << doors;
      }
      return word;
    });
  }

  /** @param {number} cell @param {number[]} words */
  #narrow(cell, words) {
    let [count, doors] = [0, 0];
    for (const word of words) {
      count += bitCount(word);
      doors |= word;
    }
    this.#options[cell] = { words, count, doors, space: words[0] !== 0 };
  }

  /** @param {number} cell */
  #tiles(cell) {
    /** @type {number[]} */
    const tiles = [];
    this.#options[cell].words.forEach((word, kind) => {
      for (let doors = 0; word >> doors; doors++) if ((word >> doors) & 1) tiles.push(16 * kind + doors);
    });
    return tiles;
  }

  /** @returns {boolean} */
  #search() {
    const before = this.#options;
    let cell = -1;
    for (let at = 0, fewest = Infinity; at < before.length; at++) {
      if (before[at].count > 1 && before[at].count < fewest) fewest = before[(cell = at)].count;
    }
    if (cell < 0) return true;
    const untried = this.#tiles(cell);
    const dice = new Dice(seedAt(this.#seed, cell % this.#grid.width, Math.floor(cell / this.#grid.width)));
    while (untried.length) {
      const weights = untried.map((tile) => this.#weights(cell, tile >> 4, tile & 15));
      let left = dice.below(weights.reduce((sum, weight) => sum + weight));
      const drawn = weights.findIndex((weight) => (left -= weight) < 0);
      const [tile] = untried.splice(drawn, 1);
      this.#options = [...before];
      const only = this.#touching.map((_, kind) => (kind === tile >> 4 ? 1 << (tile & 15) : 0));
      this.#narrow(cell, only);
      if (this.#propagate([cell]) && this.#search()) return true;
    }
    return false;
  }

  /** False on a contradiction. @param {number[]} changed */
  #propagate(changed) {
    for (let cell = changed.pop(); cell !== undefined; cell = changed.pop()) {
      if (!this.#options[cell].count) return false;
      for (let side = 0; side < 4; side++) {
        const next = cellBeside(this.#grid, cell, side);
        if (next >= 0 && this.#fit(this.#options[cell].words, side, next)) changed.push(next);
      }
    }
    return this.#mayConnect();
  }

  /** Leaves `next` the tiles that fit on a side of one of `words`, and tells whether it lost any. @param {number[]} words @param {number} side @param {number} next */
  #fit(words, side, next) {
    let open = 0;
    let shut = 0;
    for (let kind = 0; kind < words.length; kind++) {
      if (words[kind] & MASKS_WITH_DOOR[side]) open |= this.#touching[kind];
      if (words[kind] & ~MASKS_WITH_DOOR[side]) shut |= this.#touching[kind];
    }
    const facing = MASKS_WITH_DOOR[side ^ 2];
    const had = this.#options[next].words;
    let left = had;
    for (let kind = 0; kind < had.length; kind++) {
      const word = had[kind] & (((open >> kind) & 1 ? facing : 0) | ((shut >> kind) & 1 ? ~facing : 0));
      if (word !== had[kind]) (left = left === had ? [...had] : left)[kind] = word;
    }
    if (left !== had) this.#narrow(next, left);
    return left !== had;
  }

  /** Whether doors may yet join all cells but those of open space. */
  #mayConnect() {
    const options = this.#options;
    const parents = new Int16Array(options.length).fill(-1);
    let groups = 0;
    for (let cell = 0; cell < options.length; cell++) {
      if (!options[cell].space) groups++;
      for (let side = 0; side < 4; side += 3) {
        if (!(options[cell].doors & MASKS_WITH_DOOR[side])) continue;
        let one = cell;
        let other = side ? cell - 1 : cell - this.#grid.width;
        while (parents[one] >= 0) one = parents[one];
        while (parents[other] >= 0) other = parents[other];
        if (one !== other) {
          parents[Math.max(one, other)] = Math.min(one, other);
          groups--;
        }
      }
    }
    return groups <= 1;
  }
}
