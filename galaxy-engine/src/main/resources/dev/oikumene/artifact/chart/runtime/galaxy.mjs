// Routes and journeys in a galaxy made by galaxy-maven-plugin. For Workers, browsers and Node; no dependencies.

/** @typedef {{ x: number, y: number }} Point A cell. Any system will do. */
/** @typedef {{ cost: number, path: [number, number][] }} Passage The path's cells as [x, y], both ends included. */
/** @typedef {ArrayBuffer | ArrayBufferView | readonly number[]} Bytes */
/** @typedef {{ originId: string, destinationId: string, cost: number }} Route Can be travelled both ways. */
/**
 * @typedef {object} CostMapConfig The field of that name in metadata.json.
 * @property {number} gridOriginX
 * @property {number} gridOriginY
 * @property {number} gridWidth
 * @property {number} gridHeight
 * @property {number} minCost
 * @property {number} maxCost
 */
/**
 * @template {Route} R
 * @typedef {object} Journey
 * @property {number} cost
 * @property {{ fromId: string, toId: string, route: R }[]} legs In travel order, each with the route as it was given.
 */

const TOP_LEVEL = 255;
const MILLIONTHS = 1_000_000;
const THOUSANDTHS = 1000;
const MAX_CELLS = 2 ** 28;
const LEAST_MARGIN_CELLS = 16;

// Four straight steps, then four diagonal. The order breaks ties between paths, so it can never change.
const STEP_X = [1, 0, -1, 0, 1, -1, -1, 1];
const STEP_Y = [0, 1, 0, -1, 1, 1, -1, -1];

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

/**
 * Whole millionths for a step, by the sum of its two cells' levels.
 * @param {CostMapConfig} config
 */
function stepCosts({ minCost, maxCost }) {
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

const RIM = 1;
const SETTLED = 2;

/** A* in a rectangle around two pixels, so that time and memory follow the distance and not the map's size. */
class WindowSearch {
  /**
   * @param {Uint8Array} grid
   * @param {CostMapConfig} config
   * @param {ReturnType<typeof stepCosts>} steps
   * @param {Point} source
   * @param {Point} target
   * @param {number} margin
   */
  constructor(grid, { gridOriginX, gridOriginY, gridWidth, gridHeight }, steps, source, target, margin) {
    const left = Math.max(-1, Math.min(source.x, target.x) - margin);
    const top = Math.max(-1, Math.min(source.y, target.y) - margin);
    const right = Math.min(gridWidth, Math.max(source.x, target.x) + margin);
    const bottom = Math.min(gridHeight, Math.max(source.y, target.y) + margin);
    const width = right - left + 1;
    const cells = width * (bottom - top + 1);
    this.steps = steps;
    this.width = width;
    this.originX = gridOriginX + left;
    this.originY = gridOriginY + top;
    this.source = (source.y - top) * width + source.x - left;
    this.target = (target.y - top) * width + target.x - left;
    this.offsets = Int32Array.from(STEP_X, (x, step) => STEP_Y[step] * width + x);
    this.levels = new Uint8Array(cells);
    this.marks = new Uint8Array(cells).fill(RIM);
    // Nothing improves on minus infinity, so cells off the map are never entered.
    this.costs = new Float64Array(cells).fill(-Infinity);
    const first = Math.max(left, 0);
    const end = Math.min(right + 1, gridWidth);
    for (let y = Math.max(top, 0); y <= Math.min(bottom, gridHeight - 1); y++) {
      const row = (y - top) * width - left;
      this.levels.set(grid.subarray(y * gridWidth + first, y * gridWidth + end), row + first);
      this.costs.fill(Infinity, row + first, row + end);
      if (y > top && y < bottom) this.marks.fill(0, row + left + 1, row + right);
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
   * From the target to the source, always by the first step that stays on a cheapest path.
   * @returns {Passage}
   */
  passageBack() {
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
    return { cost: (halfUp - (halfUp % unit)) / unit / THOUSANDTHS, path };
  }
}

/** A binary heap of whole numbers, least key first. */
class MinHeap {
  size = 0;
  keys = new Float64Array(1024);
  values = new Int32Array(1024);

  /**
   * @param {number} key
   * @param {number} value
   */
  push(key, value) {
    if (this.size === this.keys.length) this.#grow();
    const { keys, values } = this;
    let at = this.size++;
    while (at > 0) {
      const parent = (at - 1) >> 1;
      if (keys[parent] <= key) break;
      keys[at] = keys[parent];
      values[at] = values[parent];
      at = parent;
    }
    keys[at] = key;
    values[at] = value;
  }

  pop() {
    const { keys, values } = this;
    const least = values[0];
    const last = --this.size;
    const key = keys[last];
    let at = 0;
    for (let child = 1; child < last; child = 2 * at + 1) {
      child += +(keys[child + 1] < keys[child]);
      if (keys[child] >= key) break;
      keys[at] = keys[child];
      values[at] = values[child];
      at = child;
    }
    keys[at] = key;
    values[at] = values[last];
    return least;
  }

  #grow() {
    const { keys, values } = this;
    this.keys = new Float64Array(2 * keys.length);
    this.values = new Int32Array(2 * values.length);
    this.keys.set(keys);
    this.values.set(values);
  }
}

const PNG_SIGNATURE = [137, 80, 78, 71, 13, 10, 26, 10];
const CHUNK_FRAME_BYTES = 12;
const HEADER_BYTES = 13;
const SPARE_FILE_BYTES = 1 << 20;
/** Deflate expands about a thousandfold at most, so this bounds what one write can unpack. */
const INFLATE_SLICE_BYTES = 1 << 14;

/**
 * @param {string} reason
 * @param {unknown} [cause]
 */
function badPng(reason, cause) {
  return new Error(`Cannot decode the cost map: ${reason}.`, cause === undefined ? {} : { cause });
}

/**
 * @param {Bytes | readonly Bytes[]} png
 * @param {number} width
 * @param {number} height
 */
async function decodePng(png, width, height) {
  const rowBytes = (width + 1) * height;
  const file = joinParts(png, 2 * rowBytes + SPARE_FILE_BYTES);
  return unfilter(await inflate(imageData(file, width, height), rowBytes), width, height);
}

/**
 * @param {Bytes | readonly Bytes[]} png
 * @param {number} maxBytes
 */
function joinParts(png, maxBytes) {
  const parts = (Array.isArray(png) && typeof png[0] !== "number" ? png : [png]).map((part) => {
    if (ArrayBuffer.isView(part)) return new Uint8Array(part.buffer, part.byteOffset, part.byteLength);
    if (part instanceof ArrayBuffer) return new Uint8Array(part);
    if (Array.isArray(part)) return part;
    throw new TypeError("Each part of the cost map must be an ArrayBuffer, a typed array or an array of bytes.");
  });
  const size = parts.reduce((sum, part) => sum + part.length, 0);
  if (size > maxBytes) throw badPng(`the file's ${size} bytes are too many for a map of this size`);
  const file = new Uint8Array(size);
  let at = 0;
  for (const part of parts) {
    // For a plain array, as D1 gives, the loop is several times faster than set().
    if (Array.isArray(part)) for (let byte = 0; byte < part.length; byte++) file[at + byte] = part[byte];
    else file.set(part, at);
    at += part.length;
  }
  return file;
}

/**
 * Checks every chunk, and moves the compressed pixels to the front of the file.
 * @param {Uint8Array<ArrayBuffer>} file
 * @param {number} width
 * @param {number} height
 */
function imageData(file, width, height) {
  if (file.length === 0) throw badPng("the file is empty");
  if (PNG_SIGNATURE.some((byte, at) => file[at] !== byte)) throw badPng("the file is not a PNG");
  const view = new DataView(file.buffer);
  let size = 0;
  for (let at = PNG_SIGNATURE.length; ;) {
    const next = at + CHUNK_FRAME_BYTES + (at + 4 <= file.length ? view.getUint32(at) : 0);
    if (next > file.length) throw badPng("the file is cut short; is a part missing?");
    if (crc32(file, at + 4, next - 4) !== view.getInt32(next - 4)) {
      throw badPng(`the chunk at byte ${at} fails its checksum; is a part damaged or out of order?`);
    }
    const type = String.fromCharCode(...file.subarray(at + 4, at + 8));
    const body = file.subarray(at + 8, next - 4);
    if (at === PNG_SIGNATURE.length) {
      if (type !== "IHDR" || body.length !== HEADER_BYTES) throw badPng("the file does not begin with a header");
      const found = `${view.getUint32(at + 8)} x ${view.getUint32(at + 12)}`;
      if (found !== `${width} x ${height}`) throw badPng(`it is ${found}, but the metadata says ${width} x ${height}`);
      if (body.subarray(8).join() !== "8,0,0,0,0") throw badPng("it must be 8-bit grey and not interlaced");
    } else if (type === "IDAT") {
      file.copyWithin(size, at + 8, next - 4);
      size += body.length;
    } else if (type === "IEND") {
      if (next < file.length) throw badPng("there are bytes after the end of the image");
      return file.subarray(0, size);
    } else if (!/^[a-z][a-zA-Z]{3}$/.test(type)) {
      throw badPng(`it has an unexpected chunk, ${JSON.stringify(type)}`);
    }
    at = next;
  }
}

const CRC_TABLE = new Int32Array(256).map((_, crc) => {
  for (let bit = 0; bit < 8; bit++) crc = (crc >>> 1) ^ (crc & 1 ? 0xedb88320 : 0);
  return crc;
});

/**
 * @param {Uint8Array} bytes
 * @param {number} start
 * @param {number} end
 */
function crc32(bytes, start, end) {
  let crc = -1;
  for (let at = start; at < end; at++) crc = CRC_TABLE[(crc ^ bytes[at]) & 0xff] ^ (crc >>> 8);
  return ~crc;
}

/**
 * Stops as soon as the data unpacks to more than the expected size.
 * @param {Uint8Array<ArrayBuffer>} packed
 * @param {number} size
 */
async function inflate(packed, size) {
  let sent = 0;
  const slices = new ReadableStream({
    pull(stream) {
      if (sent >= packed.length) stream.close();
      else stream.enqueue(packed.subarray(sent, (sent += INFLATE_SLICE_BYTES)));
    },
  });
  const reader = slices.pipeThrough(new DecompressionStream("deflate")).getReader();
  const rows = new Uint8Array(size);
  for (let filled = 0; ;) {
    const { done, value } = await reader.read().catch((cause) => {
      throw badPng("its compressed pixels are damaged", cause);
    });
    if (done) {
      if (filled < size) throw badPng("it has too few pixels");
      return rows;
    }
    if (filled + value.length > size) {
      await reader.cancel().catch(() => {});
      throw badPng("it has too many pixels");
    }
    rows.set(value, filled);
    filled += value.length;
  }
}

/**
 * Undoes each row's filter and drops its filter byte, in place.
 * @param {Uint8Array} rows
 * @param {number} width
 * @param {number} height
 */
function unfilter(rows, width, height) {
  for (let y = 0; y < height; y++) {
    const start = y * width;
    const filter = rows[start + y];
    if (filter >= PREDICTORS.length) throw badPng(`row ${y} has the unknown filter ${filter}`);
    rows.copyWithin(start, start + y + 1, start + y + 1 + width);
    const predict = PREDICTORS[filter];
    if (!predict) continue;
    for (let at = start, left = 0, upLeft = 0; at < start + width; at++) {
      const up = y > 0 ? rows[at - width] : 0;
      left = rows[at] = (rows[at] + predict(left, up, upLeft)) & 0xff;
      upLeft = up;
    }
  }
  return rows.subarray(0, width * height);
}

/**
 * PNG's filters: None, Sub, Up, Average and Paeth.
 * @type {(((left: number, up: number, upLeft: number) => number) | null)[]}
 */
const PREDICTORS = [
  null,
  (left) => left,
  (_, up) => up,
  (left, up) => (left + up) >> 1,
  (left, up, upLeft) => {
    const offLeft = Math.abs(up - upLeft);
    const offUp = Math.abs(left - upLeft);
    const offUpLeft = Math.abs(left + up - 2 * upLeft);
    if (offLeft <= offUp && offLeft <= offUpLeft) return left;
    return offUp <= offUpLeft ? up : upLeft;
  },
];
