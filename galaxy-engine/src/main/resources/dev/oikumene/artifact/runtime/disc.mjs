// The shape of one galaxy of the frontier, as in Disc.java, Regions.java and ChartedSpace.java.
import { isInChart, middleOf } from "./charted-space.mjs";
import { Noise } from "./noise.mjs";
import { folded, lerp } from "./numbers.mjs";
import { derive, Dice } from "./seed.mjs";
import { atan2, cos } from "./strict-angles.mjs";
import { exp, log } from "./strict-math.mjs";

/** @import { ChartFrame, FrontierConfig } from "./types.mjs" */

const FOLD = 1n << 40n;

/** @param {bigint} coordinate */
const foldedMiddle = (coordinate) => folded(middleOf(coordinate), FOLD);

export class Disc {
  #config;
  #frame;
  #size = 1;
  #clouds;
  #metals;
  #ages;

  /** @param {bigint} seed @param {FrontierConfig} config @param {ChartFrame} [chart] only galaxy 0 has one */
  constructor(seed, config, chart) {
    this.#config = config;
    this.#clouds = new Noise(derive(seed, "clouds"), 3);
    this.#metals = new Noise(derive(seed, "metallicity"), 3);
    this.#ages = new Noise(derive(seed, "age"), 3);
    if (chart) {
      this.#frame = chart;
    } else {
      const dice = new Dice(derive(seed, "shape"));
      const arms = dice.between(2, 6);
      const bearing = 2 * Math.PI * dice.unit();
      this.#size = 0.5 + dice.unit();
      this.#frame = { x: 0, y: 0, arms, bearing, armRadius: 0.1 * this.#size * config.scaleLength, radius: -1 };
    }
  }

  /** From the centre to the middle of a cell's sector. @param {bigint} x @param {bigint} y */
  #offset(x, y) {
    const east = Number(middleOf(x)) - this.#frame.x;
    const north = Number(middleOf(y)) - this.#frame.y;
    return { east, north, squared: east * east + north * north };
  }

  /** @param {bigint} x @param {bigint} y @param {bigint} z */
  isCharted(x, y, z) {
    return isInChart(this.#frame, x, y, z);
  }

  /** The systems that a sector can expect, apart from an Earth-like. @param {bigint} x @param {bigint} y @param {bigint} z */
  density(x, y, z) {
    if (this.isCharted(x, y, z)) return 0;
    const { scaleLength, scaleHeight, systemsPerSector, straysPerSector } = this.#config;
    const { east, north, squared } = this.#offset(x, y);
    const radius = Math.sqrt(squared);
    const scales = radius / (scaleLength * this.#size) + Math.abs(Number(middleOf(z))) / scaleHeight;
    if (scales > 40) return straysPerSector;
    const cloud = this.#clouds.warped(foldedMiddle(x) / 900, foldedMiddle(y) / 900, foldedMiddle(z) / 900, 0.35);
    const arm = this.#arm(east, north, radius / this.#frame.armRadius);
    return Math.min(64, straysPerSector + systemsPerSector * exp(-scales) * arm * (1 + 0.7 * cloud));
  }

  /** 1 on an arm, and less between arms. @param {number} east @param {number} north @param {number} cores */
  #arm(east, north, cores) {
    if (cores === 0) return 1;
    const crest = (1 + cos(this.#frame.arms * (atan2(north, east) - this.#frame.bearing - 2.5 * log(cores)))) / 2;
    return lerp(1, lerp(0.25, 1, crest * crest), Math.min(1, cores));
  }

  /** @param {bigint} x @param {bigint} y @param {bigint} z */
  region(x, y, z) {
    const up = Number(middleOf(z)) * 10;
    const distance = Math.sqrt(this.#offset(x, y).squared + up * up);
    const outward = distance / (distance + 30000);
    const [u, v, w] = [foldedMiddle(x), foldedMiddle(y), foldedMiddle(z)];
    return {
      metallicity: lerp(0.02, 0.004, outward) * (1 + 0.8 * this.#metals.simplex(u / 420, v / 420, w / 420)),
      age: lerp(8, 10.5, outward) + 3 * this.#ages.simplex(u / 640, v / 640, w / 640),
    };
  }
}
