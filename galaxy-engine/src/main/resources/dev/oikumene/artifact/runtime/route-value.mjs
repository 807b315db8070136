// What a discovered route is worth, as in RouteValue.java.
import { round } from "./numbers.mjs";

/**
 * `publicCost` is that of the journey by public routes, if there is one. `knownBy` counts the players who have it.
 * @typedef {{cost: number, publicCost?: number | null, reaches: {attributes: {resources: number}, civilization: {population: number}}, knownBy?: number, outdated?: boolean}} RouteOffer
 */

const CREDITS_PER_COST = 10;
const FIRST_WAY_GAIN = 100;
const OUTDATED_SHARE = 0.25;

/** @param {RouteOffer} route */
export function routeValue({ cost, publicCost, reaches, knownBy = 1, outdated = false }) {
  if (![cost, publicCost ?? 0].every((each) => Number.isFinite(each) && each >= 0)) {
    throw new RangeError("A route's cost and publicCost must be finite and not negative.");
  }
  if (!Number.isInteger(knownBy) || knownBy < 1) throw new RangeError("knownBy must be a whole number from 1.");
  const wealth = 1 + reaches?.civilization?.population + (reaches?.attributes?.resources + 4) / 2;
  if (!Number.isFinite(wealth)) throw new TypeError("reaches must be a system, as in systems/<id>.json.");
  const gain =
    typeof publicCost === "number" ? Math.max(0, publicCost - cost) : FIRST_WAY_GAIN / (1 + cost / FIRST_WAY_GAIN);
  return round((CREDITS_PER_COST * gain * wealth * (outdated ? OUTDATED_SHARE : 1)) / Math.sqrt(knownBy), 2);
}
