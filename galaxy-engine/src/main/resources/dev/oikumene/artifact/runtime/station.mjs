// Lays out a station, as in StationBuilder.java and Hull.java. Sides are north, east, south and west, as bits 1, 2, 4 and 8.
import { derive, Dice } from "./seed.mjs";
import { bitCount, cellBeside, WaveCollapse } from "./wave-collapse.mjs";
import {
  BLOCK_FEUDS,
  BLOCKS,
  BLOCKS_IN,
  DISTRICT_FEUDS,
  DISTRICTS,
  mayTouch,
  ROOM_FEUDS,
  ROOMS,
  ROOMS_IN,
} from "./zoning.mjs";

/** @import { DeckGrid, TileWeights } from "./wave-collapse.mjs" */
/** @import { Block, District, Room } from "./zoning.mjs" */

/**
 * A station's deck, `width` by `height` rooms. A block is 3 rooms a side and a district 6. Each list runs row by row
 * from the north-west corner; doors to the west and north are listed by the neighbours there.
 * @typedef {{width: number, height: number, districts: District[], blocks: Block[], cells: {room: Room, doorEast: boolean, doorSouth: boolean}[]}} StationLayout
 */

/** By number of doors. */
const JUNCTION_WEIGHTS = [0, 2, 6, 3, 1];
const ROOM_WEIGHTS = [0, 400, 12, 1, 1];

/** @param {bigint} seed @param {boolean} large @returns {StationLayout} */
export function layOutStation(seed, large) {
  const [width, height] = large ? [24, 18] : [18, 12];
  const hull = new StationHull({ width: width / 3, height: height / 3 }, large, new Dice(derive(seed, "hull")));
  const districts = zoneDistricts(hull, derive(seed, "districts")).map((tile) => DISTRICTS[tile >> 4]);
  const blocks = zoneBlocks(hull, districts, derive(seed, "blocks"));
  const rooms = zoneRooms(hull, blocks, { width, height }, derive(seed, "rooms"));
  return {
    width,
    height,
    districts,
    blocks: blocks.map((tile) => BLOCKS[tile >> 4]),
    cells: rooms.map((tile) => ({ room: ROOMS[tile >> 4], doorEast: (tile & 2) !== 0, doorSouth: (tile & 4) !== 0 })),
  };
}

/** A station's outline in blocks. */
class StationHull {
  #ribs;
  #ring;
  #twinBerths;

  /** @param {DeckGrid} grid @param {boolean} twinBerths @param {Dice} dice */
  constructor(grid, twinBerths, dice) {
    this.grid = grid;
    this.#twinBerths = twinBerths;
    const ribs = Array.from({ length: grid.width / 2 }, () => dice.between(1, grid.height / 2));
    ribs[0] = grid.height / 2;
    ribs[ribs.length - 1] = 1;
    this.#ring = dice.unit() < 0.4;
    if (this.#ring) ribs[1] = Math.max(2, ribs[1]);
    this.#ribs = ribs;
  }

  /** @param {number} block */
  covers(block) {
    const { width, height } = this.grid;
    const across = Math.abs(2 * (block % width) + 1 - width) >> 1;
    const along = Math.abs(2 * Math.floor(block / width) + 1 - height) >> 1;
    return block >= 0 && along < this.#ribs[across] && !(this.#ring && across === 0 && along === 0);
  }

  /** The side of a berth's dock, or 0. @param {number} block */
  dockSide(block) {
    const { width, height } = this.grid;
    const northern = block < (width * height) / 2;
    if (!this.covers(block)) return 0;
    if (block % width === 0 && (this.#twinBerths || northern)) return 8;
    return block % width === width - 1 && (this.#twinBerths || !northern) ? 2 : 0;
  }
}

/** The cell of a coarser grid that holds this one. @param {DeckGrid} grid @param {number} cell @param {number} side */
function holderOf({ width }, cell, side) {
  return Math.floor(cell / width / side) * (width / side) + Math.floor((cell % width) / side);
}

/** @param {StationHull} hull @param {bigint} seed */
function zoneDistricts(hull, seed) {
  const [width, height] = [hull.grid.width / 2, hull.grid.height / 2];
  const allowed = Array.from({ length: width * height }, () => ["SPACE"]);
  for (let block = 0; block < 4 * allowed.length; block++) {
    const district = holderOf(hull.grid, block, 2);
    if (hull.dockSide(block)) allowed[district] = ["PORT"];
    else if (hull.covers(block) && allowed[district][0] !== "PORT")
      allowed[district] = ["COMMERCE", "HABITAT", "INDUSTRY"];
  }
  const middle = width >> 1;
  allowed[middle] = ["COMMAND"];
  allowed[(height - 1) * width + middle] = ["INDUSTRY"];
  allowed[allowed[middle - 1][0] === "PORT" ? middle + 1 : middle - 1] = ["HABITAT"];
  /** @type {TileWeights} */
  const weights = (cell, kind, doors) => Number(allowed[cell].includes(DISTRICTS[kind]) && !kind === !doors);
  return new WaveCollapse({ width, height }, mayTouch(DISTRICTS, DISTRICT_FEUDS), weights, seed).collapse();
}

/** @param {StationHull} hull @param {District[]} districts @param {bigint} seed */
function zoneBlocks(hull, districts, seed) {
  const allowed = Array.from({ length: 4 * districts.length }, (_, block) => {
    if (!hull.covers(block)) return undefined;
    return hull.dockSide(block) ? { BERTH: 1 } : BLOCKS_IN[districts[holderOf(hull.grid, block, 2)]];
  });
  /** @type {TileWeights} */
  const weights = (cell, kind, doors) =>
    allowed[cell] ? (allowed[cell][BLOCKS[kind]] ?? 0) * JUNCTION_WEIGHTS[bitCount(doors)] : Number(!kind && !doors);
  return new WaveCollapse(hull.grid, mayTouch(BLOCKS, BLOCK_FEUDS), weights, seed).collapse();
}

/** @param {StationHull} hull @param {number[]} blocks @param {DeckGrid} grid @param {bigint} seed */
function zoneRooms(hull, blocks, grid, seed) {
  const allowed = Array.from({ length: grid.width * grid.height }, (_, cell) => {
    const block = holderOf(grid, cell, 3);
    return roomsAt(hull, block, blocks[block], cell % 3, Math.floor(cell / grid.width) % 3);
  });
  /** @param {number} cell */
  const isPassage = (cell) => cell >= 0 && (allowed[cell].CORRIDOR || allowed[cell].DOCK);
  const passages = allowed.map((_, cell) =>
    sidesWhere((side) => Boolean(isPassage(cell) && isPassage(cellBeside(grid, cell, side)))),
  );
  const zoning = allowed.map((rooms) => ROOMS.map((room) => rooms[room] ?? 0));
  /** @type {TileWeights} */
  const weights = (cell, kind, doors) => {
    const [zoned, room] = [zoning[cell][kind], ROOMS[kind]];
    if (!zoned || room === "SPACE") return doors ? 0 : zoned;
    if (room !== "CORRIDOR" && room !== "DOCK") return zoned * ROOM_WEIGHTS[bitCount(doors)];
    return (doors & passages[cell]) === passages[cell] ? zoned << (5 * bitCount(doors)) : 0;
  };
  return new WaveCollapse(grid, mayTouch(ROOMS, ROOM_FEUDS), weights, seed).collapse();
}

/**
 * A corridor runs from the middle of a block to each of its exits.
 * @param {StationHull} hull @param {number} block @param {number} tile @param {number} x @param {number} y @returns {Partial<Record<Room, number>>}
 */
function roomsAt(hull, block, tile, x, y) {
  const edges = (y === 0 ? 1 : 0) | (x === 2 ? 2 : 0) | (y === 2 ? 4 : 0) | (x === 0 ? 8 : 0);
  const corner = bitCount(edges) === 2;
  const exposed = sidesWhere((side) => !hull.covers(cellBeside(hull.grid, block, side)));
  const pier = edges & hull.dockSide(block);
  if (tile >> 4 === 0 || (corner && (pier || (edges & exposed) === edges))) return { SPACE: 1 };
  if (pier) return { DOCK: 1 };
  return !corner && (edges & tile) === edges ? { CORRIDOR: 1 } : ROOMS_IN[BLOCKS[tile >> 4]];
}

/** @param {(side: number) => boolean} holds */
function sidesWhere(holds) {
  return [0, 1, 2, 3].reduce((mask, side) => (holds(side) ? mask | (1 << side) : mask), 0);
}
