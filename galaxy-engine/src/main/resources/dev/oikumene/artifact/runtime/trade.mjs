// What follows from a profile's digits, as in TradeCodes.java and Economy.java.
import { clamp } from "./numbers.mjs";

/** @import { SystemProfile } from "./types.mjs" */
/** @typedef {Pick<SystemProfile, "attributes" | "planetary" | "civilization">} ProfileDigits */

// Each by technology, from -4 to 4.
const TECH_LEVEL = [0, 3, 6, 7, 8, 9, 10, 11, 12];
const INCOME = [55, 220, 895, 1430, 2290, 3660, 5860, 9375, 15_000];
const TRADE_MODIFIER = [-0.5, 0, 0.5, 0.5, 0.5, 1, 1, 1, 1.5];

/** A row for each whole unmodified trade number, a column for each starport from X to A. */
const PORT_MODIFIER = [
  [0, 0.5, 0.5, 1, 1, 1.5],
  [0, 0, 0.5, 0.5, 1, 1],
  [-2.5, 0, 0, 0.5, 0.5, 1],
  [-3, -0.5, 0, 0, 0.5, 0.5],
  [-3.5, -1, -0.5, 0, 0, 0.5],
  [-4, -1.5, -1, -0.5, 0, 0],
  [-5, -2, -1.5, -1, -0.5, 0],
  [-5, -2.5, -2, -1.5, -1, 0],
];

/** @param {number} digit @param {number} min @param {number} max */
export const isFromTo = (digit, min, max) => digit >= min && digit <= max;

/** The names of the entries that are true, in order. @param {Record<string, boolean>} table */
export const thoseThatHold = (table) => Object.keys(table).filter((name) => table[name]);

/** @param {ProfileDigits} digits */
export function tradeCodesOf({ attributes: { technology, resources }, planetary, civilization }) {
  const { size, atmosphere: air, hydrography: water } = planetary;
  const { population, government, lawLevel } = civilization;
  const unruly = [0, 7, 10].includes(government) || lawLevel === 0 || lawLevel >= 9;
  return thoseThatHold({
    Agricultural: isFromTo(air, 4, 8) && isFromTo(water, 4, 8) && isFromTo(population, 5, 7),
    Asteroid: size === 0 && air === 0 && water === 0,
    Barren: population === 0,
    Dangerous: air >= 10 || (population >= 1 && unruly),
    Desert: air >= 2 && water === 0,
    Garden: size >= 5 && isFromTo(air, 4, 9) && isFromTo(water, 4, 8),
    "High Population": population >= 9,
    "High Tech": population >= 1 && technology === 4,
    "Ice-Capped": air <= 1 && water >= 1,
    Industrial: [0, 1, 2, 4, 7, 9].includes(air) && population >= 9,
    "Low Population": isFromTo(population, 1, 3),
    "Low Tech": population >= 1 && technology <= -2,
    "Non-Agricultural": air <= 3 && water <= 3 && population >= 6,
    "Non-Industrial": isFromTo(population, 4, 6),
    Poor: resources <= -2,
    Rich: (air === 6 || air === 8) && isFromTo(population, 6, 8) && resources >= 1,
    "Strange Oceans": air >= 10 && water >= 1,
    Vacuum: air === 0,
    "Water World": water === 10,
  });
}

/** @param {ProfileDigits} digits @returns {SystemProfile["economics"]} */
export function economicsOf({ attributes, civilization: { population, starport } }) {
  if (population === 0) {
    return { gurpsTechLevel: 0, perCapitaIncome: 0, grossWorldProduct: 0, resourceMultiplier: 0, worldTradeNumber: 0 };
  }
  const technology = attributes.technology + 4;
  const unmodified = TRADE_MODIFIER[technology] + population / 2;
  const port = PORT_MODIFIER[clamp(Math.trunc(unmodified), 0, PORT_MODIFIER.length - 1)][starport];
  return {
    gurpsTechLevel: TECH_LEVEL[technology],
    perCapitaIncome: INCOME[technology],
    grossWorldProduct: Number((BigInt(INCOME[technology]) * 10n ** BigInt(population) + 50n) / 100n),
    resourceMultiplier: (24 + clamp(attributes.resources + attributes.environment, -8, 8)) / 20,
    worldTradeNumber: Math.max(0, unmodified + port),
  };
}
