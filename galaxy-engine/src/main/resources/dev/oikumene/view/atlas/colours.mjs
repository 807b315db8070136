// The ways to colour systems. Classes also differ in shape, and scales rise in lightness, so none rests on hue alone.
import { header, systems } from "./data.mjs";

/** @typedef {{label: string, colour: string, symbol: string}} Swatch */
/** @typedef {{swatches: Swatch[], of: (system: number) => number}} Scheme */

const RISING = ["#5a55d6", "#3f8fe0", "#35c2c8", "#a5e06a", "#fff3a0"];
export const AUTHORED = { label: "authored", colour: "#9df5a8", symbol: "□" };
const NOBODY = { label: "nobody", colour: "#454c63", symbol: "•" };

/**
 * @param {Float64Array} values
 * @param {number[]} tops the highest value of each step but the last
 * @param {string[]} labels
 * @param {boolean} ofPeople whether it means nothing where nobody lives
 * @returns {Scheme}
 */
function scale(values, tops, labels, ofPeople) {
  const swatches = labels.map((label, step) => ({ label, colour: RISING[step], symbol: "●" }));
  return {
    swatches: ofPeople ? [...swatches, NOBODY] : swatches,
    of: (system) =>
      ofPeople && systems.population[system] === 0 ? labels.length : tops.filter((top) => values[system] > top).length,
  };
}

/** @type {Record<string, Scheme>} */
export const SCHEMES = {
  class: {
    swatches: header.classes.map((label, kind) => ({ label, colour: header.classColours[kind], symbol: "●•○◆"[kind] })),
    of: (system) => systems.classification[system],
  },
  environment: scale(
    systems.environment,
    [-5, -3, -1, 1],
    ["−5 or worse", "−4, −3", "−2, −1", "0, 1", "2 or better"],
    false,
  ),
  technology: scale(systems.technology, [-3, -1, 1, 2], ["−4, −3", "−2, −1", "0, 1", "2", "3, 4"], true),
  population: scale(
    systems.population,
    [2, 5, 7, 9],
    ["up to 100", "thousands", "1–10 million", "to a billion", "more"],
    true,
  ),
  density: scale(
    systems.neighborCount,
    [3, 7, 15, 63],
    ["0–3 neighbours", "4–7", "8–15", "16–63", "64 or more"],
    false,
  ),
};
