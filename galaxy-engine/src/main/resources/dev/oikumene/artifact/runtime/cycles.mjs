// Prices and influence, as in Cycles.java and the package system.cycles.
import { floorDiv, floorMod, lerp, round, toLong } from "./numbers.mjs";
import { derive, seedOf, unitOf } from "./seed.mjs";
import { exp } from "./strict-math.mjs";
import { hashTwo } from "./xxh3.mjs";

/** @import { Site } from "./types.mjs" */
/** @import { Coordinate } from "./numbers.mjs" */
/** @typedef {"FOOD" | "WATER" | "ORE" | "FUEL" | "MACHINERY" | "ELECTRONICS" | "MEDICINE" | "LUXURIES"} Commodity */
/** @typedef {{nodes: bigint[], share: number}[][]} DriftLattice For each octave and axis, the nodes either side of a point. */

const FACTION_COUNT = 6;
/** The cells and the periods between the nodes of the broad and the fine octave. */
const DRIFT_SPANS = [
  [96n, 24n],
  [23n, 7n],
];

/** Credits, swing, and the trade codes of producers and of consumers. @type {Record<Commodity, [number, number, string[], string[]]>} */
const MARKET_TERMS = {
  FOOD: [40, 0.4, ["Agricultural", "Garden"], ["Non-Agricultural", "High Population"]],
  WATER: [10, 0.3, ["Water World", "Ice-Capped"], ["Desert", "Vacuum"]],
  ORE: [80, 0.5, ["Asteroid"], ["Industrial"]],
  FUEL: [50, 0.5, ["Strange Oceans"], ["Industrial"]],
  MACHINERY: [300, 0.3, ["Industrial"], ["Non-Industrial"]],
  ELECTRONICS: [600, 0.4, ["High Tech"], ["Low Tech"]],
  MEDICINE: [450, 0.6, ["High Tech"], ["Dangerous", "Poor"]],
  LUXURIES: [1200, 0.7, ["Garden"], ["Rich"]],
};

/** Prices and influence as pure functions of place and period. The game decides how long a period is. */
export class Cycles {
  #markets;
  #factions;

  /** @param {{seed: string}} metadata */
  static of(metadata) {
    return new Cycles(derive(seedOf(metadata.seed), "cycles"));
  }

  /** @private @param {bigint} seed */
  constructor(seed) {
    this.#markets = derive(seed, "markets");
    this.#factions = derive(seed, "factions");
  }

  /**
   * Credits a unit, to two decimals. At a system it is lower if its trade codes make it a producer, and higher if a consumer.
   * @param {Commodity} commodity @param {Site & {tradeCodes?: readonly string[]}} place @param {Coordinate} period
   */
  price(commodity, place, period) {
    if (!Object.hasOwn(MARKET_TERMS, commodity)) {
      throw new RangeError(`commodity is ${commodity} but must be one of ${Object.keys(MARKET_TERMS).join(", ")}.`);
    }
    const [credits, swing, producers, consumers] = MARKET_TERMS[commodity];
    const codes = place.tradeCodes ?? [];
    let price = credits * (1 + swing * drift(derive(this.#markets, commodity), place, driftLattice(place, period)));
    if (producers.some((code) => codes.includes(code))) price *= 0.8;
    if (consumers.some((code) => codes.includes(code))) price *= 1.25;
    return round(price, 2);
  }

  /**
   * The share of each of the six factions. They add up to 1, unless a system's profile counts none: only as many as it counts have a share.
   * @param {Site & {civilization?: {factions: number}}} place @param {Coordinate} period
   */
  influence(place, period) {
    const [always, now] = [driftLattice(place, 0), driftLattice(place, period)];
    const rootSeed = derive(this.#factions, "roots");
    const roots = Array.from({ length: FACTION_COUNT }, (_, faction) =>
      drift(derive(rootSeed, faction), place, always),
    );
    const ranked = [...roots.keys()].sort((one, other) => roots[other] - roots[one]);
    const strength = roots.map(() => 0);
    let total = 0;
    for (const faction of ranked.slice(0, place.civilization?.factions ?? FACTION_COUNT)) {
      strength[faction] = exp(3 * (roots[faction] + drift(derive(this.#factions, faction), place, now)));
      total += strength[faction];
    }
    return strength.map((own) => own && own / total);
  }
}

/** @param {Site} place @param {Coordinate} period @returns {DriftLattice} */
function driftLattice({ x, y, z = 0 }, period) {
  const point = [toLong(x, "x"), toLong(y, "y"), toLong(z, "z"), toLong(period, "period")];
  return DRIFT_SPANS.map(([cells, periods]) =>
    point.map((value, axis) => {
      const span = axis === 3 ? periods : cells;
      const node = floorDiv(value, span);
      const share = Number(floorMod(value, span)) / Number(span);
      return {
        nodes: [BigInt.asUintN(64, node), BigInt.asUintN(64, node + 1n)],
        share: share * share * (3 - 2 * share),
      };
    }),
  );
}

/** Value noise over space and time, in [-1, 1]. @param {bigint} seed @param {Site} place @param {DriftLattice} lattice */
function drift(seed, { galaxy = 0 }, [broad, fine]) {
  const own = derive(seed, toLong(galaxy, "galaxy"));
  return lerp(blendNodes(hashTwo(own, 0n), broad, 0), blendNodes(hashTwo(own, 1n), fine, 0), 0.3);
}

/** @param {bigint} seed @param {DriftLattice[0]} axes @param {number} axis @returns {number} */
function blendNodes(seed, axes, axis) {
  if (axis === axes.length) return 2 * unitOf(seed) - 1;
  const { nodes, share } = axes[axis];
  const near = blendNodes(hashTwo(seed, nodes[0]), axes, axis + 1);
  return share === 0 ? near : lerp(near, blendNodes(hashTwo(seed, nodes[1]), axes, axis + 1), share);
}
