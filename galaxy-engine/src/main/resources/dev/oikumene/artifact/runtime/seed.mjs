// The tree of seeds and its dice, as in Seed.java and Dice.java. A seed is an unsigned 64-bit bigint.
import { hashText, hashThree, hashTwo, rotateLeft } from "./xxh3.mjs";

/** @param {bigint | number} index */
const asWord = (index) => BigInt.asUintN(64, BigInt(index));

/** The root of the tree. @param {string} text */
export function seedOf(text) {
  return hashText(text.normalize("NFC"));
}

/** A child, by name or by index. @param {bigint} seed @param {string | bigint | number} key */
export function derive(seed, key) {
  return hashTwo(seed, typeof key === "string" ? hashText(key) : asWord(key));
}

/** @param {bigint} seed @param {bigint | number} x @param {bigint | number} y @param {bigint | number} [z] */
export function seedAt(seed, x, y, z) {
  const flat = hashThree(seed, asWord(x), asWord(y));
  return z === undefined ? flat : hashTwo(flat, asWord(z));
}

/** A seed as one uniform draw from [0, 1). @param {bigint} seed */
export function unitOf(seed) {
  return Number(seed >> 11n) / 9007199254740992;
}

/** A stream of random draws: xoroshiro128++. */
export class Dice {
  #low;
  #high;

  /** @param {bigint} seed */
  constructor(seed) {
    this.#low = hashTwo(seed, 0n);
    this.#high = hashTwo(seed, 1n);
  }

  bits() {
    const low = this.#low;
    const mixed = this.#high ^ low;
    const result = BigInt.asUintN(64, rotateLeft(BigInt.asUintN(64, low + this.#high), 17n) + low);
    this.#low = rotateLeft(low, 49n) ^ mixed ^ BigInt.asUintN(64, mixed << 21n);
    this.#high = rotateLeft(mixed, 28n);
    return result;
  }

  /** Uniform in [0, 1). */
  unit() {
    return unitOf(this.bits());
  }

  /** Uniform in [0, bound). @param {number} bound */
  below(bound) {
    return Number(((this.bits() >> 1n) * BigInt(bound)) >> 63n);
  }

  /** Uniform in [min, max]. @param {number} min @param {number} max */
  between(min, max) {
    return min + this.below(max - min + 1);
  }

  /** The sum of dice that are numbered from 1. @param {number} count @param {number} sides */
  roll(count, sides) {
    let sum = 0;
    for (let die = 0; die < count; die++) sum += this.between(1, sides);
    return sum;
  }
}
