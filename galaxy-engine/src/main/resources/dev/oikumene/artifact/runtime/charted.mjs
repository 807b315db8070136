// What a charted system holds but does not store, as in ChartedSystems.java.
import { toLong } from "./numbers.mjs";
import { rocksOf } from "./rocks.mjs";
import { derive, seedAt, seedOf } from "./seed.mjs";
import { layOutStation } from "./station.mjs";

/** @import { Band } from "./types.mjs" */

/**
 * The layout of a system's station. Only a starport of class A or B has one.
 * @param {{seed: string, config: {bodies: {enabled: boolean}}}} metadata
 * @param {{x: number, y: number, civilization: {starport: number}}} system
 */
export function stationOf(metadata, system) {
  const { starport } = system.civilization;
  if (starport < 4 || !metadata.config.bodies.enabled) return undefined;
  return layOutStation(derive(chartedSeed(metadata, system), "station"), starport === 5);
}

/**
 * The largest rocks of one of a system's asteroid fields, counted from 0.
 * @param {{seed: string}} metadata @param {{x: number, y: number}} system @param {{asteroidFields: Band[]}} bodies @param {number} field
 */
export function asteroidsOf(metadata, system, bodies, field) {
  return rocksOf(chartedSeed(metadata, system), bodies.asteroidFields, field);
}

/** @param {{seed: string}} metadata @param {{x: number, y: number}} system */
function chartedSeed({ seed }, { x, y }) {
  return seedAt(derive(seedOf(seed), "bodies"), toLong(x, "x"), toLong(y, "y"));
}
