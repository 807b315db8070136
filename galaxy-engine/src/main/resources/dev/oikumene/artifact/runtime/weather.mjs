// What travel costs in one period, as a factor: as in TravelConditions.java.
import { Noise } from "./noise.mjs";
import { clamp, folded, lerp } from "./numbers.mjs";
import { derive } from "./seed.mjs";

/** @typedef {{weatherSwing: number, politicsSwing: number, eventRate: number, dangerRate: number, coreRadius: number, coreSites: number, gates: number, jumpRange: number, jumpCost: number}} VoyagesConfig */

/** Weather is sampled this many cells apart, and blended between. */
const WEATHER_STEP = 16;
const REGION_SIDE = 96;
const TIME_FOLD = 1n << 30n;

export class TravelConditions {
  #noise;
  #cycles;
  #config;
  #galaxy;
  #time;
  /** @type {Map<number, number>} */
  #nodes = new Map();
  /** @type {Map<number, number>} */
  #regions = new Map();

  /** @param {{seed: bigint, config: VoyagesConfig}} rules @param {import("./cycles.mjs").Cycles} cycles @param {bigint} galaxy @param {bigint} period */
  constructor({ seed, config }, cycles, galaxy, period) {
    this.period = period;
    this.#noise = new Noise(derive(derive(seed, "weather"), galaxy), 1);
    this.#galaxy = galaxy;
    this.#cycles = cycles;
    this.#config = config;
    this.#time = folded(period, TIME_FOLD);
  }

  /** From -1, a following wind, to 1, the heart of a storm. @param {number} x @param {number} y */
  weather(x, y) {
    const column = Math.floor(x / WEATHER_STEP);
    const row = Math.floor(y / WEATHER_STEP);
    const across = x / WEATHER_STEP - column;
    const near = lerp(this.#node(column, row), this.#node(column + 1, row), across);
    const far = lerp(this.#node(column, row + 1), this.#node(column + 1, row + 1), across);
    return lerp(near, far, y / WEATHER_STEP - row);
  }

  /** @param {number} x @param {number} y */
  factor(x, y) {
    const weather = this.weather(x, y);
    const sky = 1 + this.#config.weatherSwing * (weather > 0 ? weather : weather / 4);
    return (
      sky *
      (1 +
        this.#config.politicsSwing * this.#unrest(Math.floor(x / REGION_SIDE + 0.5), Math.floor(y / REGION_SIDE + 0.5)))
    );
  }

  /** @param {number} column @param {number} row */
  #node(column, row) {
    const key = column * 2 ** 26 + row;
    let value = this.#nodes.get(key);
    if (value === undefined) {
      value = clamp(1.4 * this.#noise.simplex((column - this.#time / 16) / 6, row / 6, this.#time / 60), -1, 1);
      this.#nodes.set(key, value);
    }
    return value;
  }

  /** From -1, where one faction holds all, to 1, where two are level. @param {number} column @param {number} row */
  #unrest(column, row) {
    const key = column * 2 ** 26 + row;
    let value = this.#regions.get(key);
    if (value === undefined) {
      const shares = this.#cycles
        .influence({ galaxy: this.#galaxy, x: column * REGION_SIDE, y: row * REGION_SIDE }, this.period)
        .sort((a, b) => b - a);
      value = (2 * shares[1]) / shares[0] - 1;
      this.#regions.set(key, value);
    }
    return value;
  }
}
