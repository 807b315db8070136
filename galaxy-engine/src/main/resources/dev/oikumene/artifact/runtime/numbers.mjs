// Arithmetic as in Numbers.java, and the checks of numbers that a game hands in.

/** @typedef {bigint | number} Coordinate A 64-bit whole number: a bigint, or a number that is a safe integer. */

const POWERS_OF_TEN = [1, 10, 100, 1e3, 1e4, 1e5, 1e6];

/** @param {number} value @param {number} min @param {number} max */
export function clamp(value, min, max) {
  return value < min ? min : value > max ? max : value;
}

/** @param {number} from @param {number} to @param {number} share */
export function lerp(from, to, share) {
  return from + (to - from) * share;
}

/** Halves round up, and nothing rounds to -0. @param {number} value @param {number} decimals */
export function round(value, decimals) {
  return (Math.round(value * POWERS_OF_TEN[decimals]) + 0) / POWERS_OF_TEN[decimals];
}

/** A coordinate, a period or an index, as Java's long. @param {Coordinate} value @param {string} name */
export function toLong(value, name) {
  const whole = typeof value === "bigint" ? value : Number.isSafeInteger(value) ? BigInt(value) : undefined;
  if (whole === undefined || BigInt.asIntN(64, whole) !== whole) {
    throw new RangeError(`${name} must be a whole number, as a safe integer or a 64-bit bigint, but is ${value}.`);
  }
  return whole;
}

/** @param {import("./types.mjs").Site} site */
export function exactSite(site) {
  const { galaxy = 0, x, y, z = 0 } = site ?? {};
  return { galaxy: toLong(galaxy, "galaxy"), x: toLong(x, "x"), y: toLong(y, "y"), z: toLong(z, "z") };
}

/** Mirrors far values back and forth, so that noise stays smooth. @param {bigint} value @param {bigint} reach a power of two */
export function folded(value, reach) {
  const phase = (value + reach) & (4n * reach - 1n);
  return Number(phase < 2n * reach ? phase - reach : 3n * reach - phase);
}

/** The remainder that is never negative. @param {bigint} value @param {bigint} divisor */
export function floorMod(value, divisor) {
  const rest = value % divisor;
  return rest < 0n ? rest + divisor : rest;
}

/** @param {bigint} value @param {bigint} divisor */
export function floorDiv(value, divisor) {
  return (value - floorMod(value, divisor)) / divisor;
}
