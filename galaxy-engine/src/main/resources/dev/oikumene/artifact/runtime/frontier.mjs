// The space beyond the chart, as in Frontier.java and FrontierSurveys.java.
import { Disc } from "./disc.mjs";
import { contentHash, nameTables } from "./name-tables.mjs";
import { inventWord } from "./namer.mjs";
import { toLong } from "./numbers.mjs";
import { rocksOf } from "./rocks.mjs";
import { Sector } from "./sector.mjs";
import { derive, Dice, seedAt, seedOf } from "./seed.mjs";
import { wildProfile } from "./wild-profile.mjs";

/** @import { BodiesConfig, ChartFrame, FrontierConfig, FrontierSystem } from "./types.mjs" */
/** @import { Coordinate } from "./numbers.mjs" */
/** @typedef {{seed: string, contentHash: string, chartFrame?: ChartFrame, config: {bodies: BodiesConfig, frontier: FrontierConfig, names: {minLength: number, maxLength: number}}}} FrontierMetadata */

const MOST_RADIUS = 200;
const MOST_SAMPLES_A_SIDE = 2048;
const GREATEST_LONG = (1n << 63n) - 1n;

/** Every answer is computed from the seed and the coordinates, so any part can be asked for alone, in any order. */
export class Frontier {
  #metadata;
  #names;
  /** @type {import("./sector.mjs").FrontierGalaxy} */
  #galaxy;

  /** Galaxy 0, which surrounds the chart. @param {FrontierMetadata} metadata */
  static of(metadata) {
    return new Frontier(metadata, 0n);
  }

  /** @private @param {FrontierMetadata} metadata @param {bigint} index */
  constructor(metadata, index) {
    if (!metadata.chartFrame)
      throw new TypeError("The metadata has no chartFrame. Use the metadata that the package exports.");
    const { bodies, frontier } = metadata.config;
    const seed = derive(derive(seedOf(metadata.seed), "frontier"), index);
    this.#metadata = metadata;
    this.#galaxy = {
      index,
      disc: new Disc(seed, frontier, index === 0n ? metadata.chartFrame : undefined),
      bodies,
      cubeSide: BigInt(Math.round(Math.cbrt(frontier.sectorsPerEarthlike))),
      existence: derive(seed, "existence"),
      contents: derive(seed, "contents"),
      earthlikes: derive(seed, "earthlikes"),
    };
    this.#names = derive(seed, "names");
  }

  /** Another galaxy of the same seed. All but galaxy 0 are centred on their own origin and have no chart. @param {Coordinate} index @returns {Frontier} */
  galaxy(index) {
    const wanted = toLong(index, "index");
    return wanted === this.#galaxy.index ? this : new Frontier(this.#metadata, wanted);
  }

  /** Whether a cell belongs to the chart, where the frontier places nothing. @param {Coordinate} x @param {Coordinate} y @param {Coordinate} z */
  isCharted(x, y, z) {
    return this.#galaxy.disc.isCharted(...toCell(x, y, z));
  }

  /** Whether a cell holds a system. @param {Coordinate} x @param {Coordinate} y @param {Coordinate} z */
  exists(x, y, z) {
    return this.sector(x, y, z).exists(x, y, z);
  }

  /** The system in a cell, if there is one. @param {Coordinate} x @param {Coordinate} y @param {Coordinate} z */
  system(x, y, z) {
    return this.sector(x, y, z).system(x, y, z);
  }

  /** The sector that holds a cell. @param {Coordinate} x @param {Coordinate} y @param {Coordinate} z */
  sector(x, y, z) {
    return new Sector(this.#galaxy, ...toCell(x, y, z));
  }

  /** The systems no further than `radius`, from 0 to 200, from a cell, nearest first. @param {Coordinate} x @param {Coordinate} y @param {Coordinate} z @param {number} radius */
  within(x, y, z, radius) {
    if (!Number.isInteger(radius) || radius < 0 || radius > MOST_RADIUS) {
      throw new RangeError(`radius is ${radius} but must be a whole number from 0 to ${MOST_RADIUS}.`);
    }
    const centre = toCell(x, y, z);
    const [columns, rows, layers] = centre.map((middle) => sectorsInReach(middle, BigInt(radius)));
    /** @type {{squared: number, system: FrontierSystem}[]} */
    const finds = [];
    for (const layer of layers) {
      for (const row of rows) {
        for (const column of columns) {
          if (column.squaredGap + row.squaredGap + layer.squaredGap > radius * radius) continue;
          for (const system of new Sector(this.#galaxy, column.corner, row.corner, layer.corner).systems()) {
            const { position } = system;
            const [dx, dy, dz] = [
              Number(position.x - centre[0]),
              Number(position.y - centre[1]),
              Number(position.z - centre[2]),
            ];
            const squared = dx * dx + dy * dy + dz * dz;
            if (squared <= radius * radius) finds.push({ squared, system });
          }
        }
      }
    }
    return finds.sort((one, other) => one.squared - other.squared).map((find) => find.system);
  }

  /**
   * A coarse view that makes no system: `[row][column]` is how many systems to expect in the sector at
   * `(x + column * step, y + row * step, z)`.
   * @param {Coordinate} x @param {Coordinate} y @param {Coordinate} z @param {Coordinate} step @param {number} columns @param {number} rows
   */
  density(x, y, z, step, columns, rows) {
    if (![columns, rows].every((count) => Number.isInteger(count) && count >= 1 && count <= MOST_SAMPLES_A_SIDE)) {
      throw new RangeError(`columns (${columns}) and rows (${rows}) must be from 1 to ${MOST_SAMPLES_A_SIDE}.`);
    }
    const stride = toLong(step, "step");
    if (stride < 1n) throw new RangeError(`step is ${step} but must be at least 1.`);
    const corner = toCell(x, y, z);
    const [across, along] = [columns, rows].map((length, axis) =>
      Array.from({ length }, (_, at) => toLong(corner[axis] + BigInt(at) * stride, "Each sample's coordinate")),
    );
    return along.map((row) => across.map((column) => this.#galaxy.disc.density(column, row, corner[2])));
  }

  /**
   * A system's name, in the manner of the chart's. Names can repeat, so identify a system by galaxy and position.
   * @param {Pick<FrontierSystem, "galaxy" | "position">} system
   */
  name({ galaxy, position }) {
    if (this.#metadata.contentHash !== contentHash) {
      throw new TypeError("This package has the names of another galaxy. Use the metadata that it exports.");
    }
    const { minLength, maxLength } = this.#metadata.config.names;
    const dice = new Dice(seedAt(this.galaxy(galaxy).#names, position.x, position.y, position.z));
    return inventWord(nameTables, dice, minLength, maxLength);
  }

  /** The profile of a system's main world, unless it has neither a solid planet nor an asteroid field. @param {FrontierSystem} system */
  profile(system) {
    return wildProfile(system, this.name(system));
  }

  /** The largest rocks of one of a system's asteroid fields, counted from 0. @param {FrontierSystem} system @param {number} field */
  asteroids({ galaxy, position, bodies }, field) {
    const seed = seedAt(this.galaxy(galaxy).#galaxy.contents, position.x, position.y, position.z);
    return rocksOf(seed, bodies.asteroidFields, field);
  }
}

/** @param {Coordinate} x @param {Coordinate} y @param {Coordinate} z @returns {[bigint, bigint, bigint]} */
function toCell(x, y, z) {
  return [toLong(x, "x"), toLong(y, "y"), toLong(z, "z")];
}

/** Along one axis. They stop at the ends of the coordinates, and do not wrap round. @param {bigint} centre @param {bigint} radius */
function sectorsInReach(centre, radius) {
  const sectors = [];
  for (let corner = (centre - radius) & -16n; corner <= centre + radius; corner += 16n) {
    const gap = Math.max(0, Number(corner - centre), Number(centre - corner) - 15);
    if (corner >= ~GREATEST_LONG && corner <= GREATEST_LONG) sectors.push({ corner, squaredGap: gap * gap });
  }
  return sectors;
}
