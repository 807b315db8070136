// The salted draws of BodySalt.java. The salts are part of the output.
import { lerp } from "./numbers.mjs";
import { unitOf } from "./seed.mjs";
import { hashThree, hashTwo } from "./xxh3.mjs";

export const SALT = {
  STAR_MASS: 101n,
  STAR_AGE: 102n,
  STAR_METALS: 103n,
  COLLAPSE: 104n,
  REMNANT_MASS: 105n,
  REMNANT_HEAT: 106n,
  HOST_MASS: 107n,
  BINARY: 108n,
  COMPANION_MASS: 109n,
  SEPARATION: 110n,
  FIRST_ORBIT: 111n,
  ORBIT_RATIO: 112n,
  PLANET_COUNT: 113n,
  PLANET: 114n,
  MAIN_WORLD: 115n,
  FIELD: 116n,
  ASTEROIDS: 117n,
  ORBIT: 201n,
  KIND: 202n,
  SIZE: 203n,
  DENSITY: 204n,
  AIR: 205n,
  WATER: 206n,
  CLIMATE: 207n,
  MOONS: 208n,
  RINGS: 209n,
};

/** @param {bigint} seed @param {bigint} salt */
export function drawUnit(seed, salt) {
  return unitOf(hashTwo(seed, salt));
}

/** @param {bigint} seed @param {bigint} salt @param {number} from @param {number} to */
export function drawBetween(seed, salt, from, to) {
  return lerp(from, to, drawUnit(seed, salt));
}

/** From min to max, both included. @param {bigint} seed @param {bigint} salt @param {number} min @param {number} max */
export function drawWhole(seed, salt, min, max) {
  return min + Math.trunc(drawUnit(seed, salt) * (max - min + 1));
}

/** The seed of one of several things of a sort. @param {bigint} seed @param {bigint} salt @param {number} index */
export function childOf(seed, salt, index) {
  return hashThree(seed, salt, BigInt(index));
}
