// As in LegacyGalaxies.java and Tribonacci.java. The formulas are those of Elite, by Braben and Bell.

/**
 * A system of the 1984 generator. `population` is in hundreds of millions, `productivity` in millions of credits and `radius` in km.
 * @typedef {{index: number, name: string, x: number, y: number, economy: (typeof LEGACY_ECONOMIES)[number], government: (typeof LEGACY_GOVERNMENTS)[number], techLevel: number, population: number, productivity: number, radius: number}} LegacySystem
 */

const LEGACY_ECONOMIES = /** @type {const} */ ([
  "RICH_INDUSTRIAL",
  "AVERAGE_INDUSTRIAL",
  "POOR_INDUSTRIAL",
  "MAINLY_INDUSTRIAL",
  "MAINLY_AGRICULTURAL",
  "RICH_AGRICULTURAL",
  "AVERAGE_AGRICULTURAL",
  "POOR_AGRICULTURAL",
]);
const LEGACY_GOVERNMENTS = /** @type {const} */ ([
  "ANARCHY",
  "FEUDAL",
  "MULTI_GOVERNMENT",
  "DICTATORSHIP",
  "COMMUNIST",
  "CONFEDERACY",
  "DEMOCRACY",
  "CORPORATE_STATE",
]);
/** Thirty-two pairs of letters; a dot is silent. */
const LEGACY_SYLLABLES = "..lexegezacebisousesarmaindirea.eratenberalavetiedorquanteisrion";

/** The eight galaxies of 256 systems that the Tribonacci generator makes from three 16-bit words. */
export class LegacyGalaxies {
  #words;

  /** The galaxies of 1984. */
  static classic() {
    return LegacyGalaxies.of(0x5a4a, 0x0248, 0xb753);
  }

  /** @param {number} first @param {number} second @param {number} third */
  static of(first, second, third) {
    const words = [first, second, third];
    if (words.some((word) => (word & 0xffff) !== word)) {
      throw new RangeError(`Each word of a legacy seed must be from 0 to 65535, but they are ${words.join(", ")}.`);
    }
    return new LegacyGalaxies(words);
  }

  /** @private @param {number[]} words */
  constructor(words) {
    this.#words = words;
  }

  /** The systems of a galaxy from 0 to 7, by index. @param {number} galaxy @returns {LegacySystem[]} */
  systems(galaxy) {
    if ((galaxy & 7) !== galaxy) throw new RangeError(`A legacy galaxy must be from 0 to 7, but is ${galaxy}.`);
    /** @param {number} byte */
    const turned = (byte) => ((byte << galaxy) | (byte >> (8 - galaxy))) & 255;
    const series = this.#words.map((word) => (turned(word >> 8) << 8) | turned(word & 255));
    for (let at = 0; at < 256 * 4; at++) series.push((series[at] + series[at + 1] + series[at + 2]) & 0xffff);
    return Array.from({ length: 256 }, (_, index) => legacySystem(index, series.slice(4 * index, 4 * index + 6)));
  }
}

/** @param {number} index @param {number[]} words @returns {LegacySystem} */
function legacySystem(index, words) {
  const [first, second, third] = words;
  const [x, y, government] = [second >> 8, first >> 8, (second >> 3) & 7];
  const economy = (y & 7) | (government <= 1 ? 2 : 0);
  const tech = 7 - economy + (x & 3) + ((government + 1) >> 1);
  const population = 4 * tech + economy + government + 1;
  const pairs = words.slice(2, first & 0x40 ? 6 : 5).map((word) => 2 * ((word >> 8) & 31));
  const name = pairs.map((at) => LEGACY_SYLLABLES.slice(at, at + 2).replaceAll(".", "")).join("");
  return {
    index,
    name: name.charAt(0).toUpperCase() + name.slice(1),
    x,
    y,
    economy: LEGACY_ECONOMIES[economy],
    government: LEGACY_GOVERNMENTS[government],
    techLevel: tech + 1,
    population,
    productivity: 8 * (10 - economy) * (government + 4) * population,
    radius: 256 * (((third >> 8) & 15) + 11) + x,
  };
}
