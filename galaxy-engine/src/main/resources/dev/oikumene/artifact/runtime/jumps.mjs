// Jumps and the passage of gates, as in Jumps.java.
import { isInChart } from "./charted-space.mjs";
import { Encounters } from "./encounters.mjs";
import { Neighbours } from "./neighbours.mjs";
import { round } from "./numbers.mjs";
import { derive, seedAt } from "./seed.mjs";

/** @import { VoyageRules } from "./chart-travel.mjs" */
/** @import { Surroundings, Trip } from "./encounters.mjs" */
/** @import { Gate, GateEnd } from "./far-places.mjs" */

const RIM_SHARE = 0.75;
const GATE_LENGTH = 50;

/**
 * @param {VoyageRules} rules @param {() => Gate[]} gates @param {GateEnd} from @param {GateEnd} to
 * @param {import("./weather.mjs").TravelConditions} conditions of the galaxy that it starts in @param {bigint} trip @returns {Trip}
 */
export function jumpTrip(rules, gates, from, to, conditions, trip) {
  const gated = from.galaxy !== to.galaxy;
  const length = gated ? gateLength(gates(), from, to) : jumpLength(rules, from, to);
  const seed = seedAt(seedAt(derive(trip, from.galaxy), from.x, from.y, from.z), to.x, to.y, to.z);
  // The frontier is endless, so its weather repeats.
  const [x, y] = [Number(BigInt.asIntN(24, from.x)), Number(BigInt.asIntN(24, from.y))];
  const weather = gated ? 0 : conditions.weather(x, y);
  /** @type {Surroundings} */
  const here = { x, y, means: gated ? "gate" : "jump", dust: 0, spike: 0, weather, core: 0 };
  const encounters = new Encounters(rules, new Neighbours([], () => false), seed);
  const events = [];
  for (let at = 1; at <= (gated ? 1 : length); at++) {
    const event = encounters.visit(at, here);
    if (event) events.push(event);
  }
  return { cost: round(length * rules.config.jumpCost * (gated ? 1 : conditions.factor(x, y)), 3), events };
}

/** @param {Gate[]} gates @param {GateEnd} from @param {GateEnd} to */
function gateLength(gates, from, to) {
  /** @type {(one: GateEnd, other: GateEnd) => boolean} */
  const same = (one, other) =>
    one.galaxy === other.galaxy && one.x === other.x && one.y === other.y && one.z === other.z;
  /** @type {(one: GateEnd, other: GateEnd) => boolean} */
  const joined = (one, other) => gates.some((gate) => same(gate.from, one) && same(gate.to, other));
  if (joined(from, to) || joined(to, from)) return GATE_LENGTH;
  throw new RangeError("Only a gate leads to another galaxy: jump from one of its ends to the other.");
}

/** @param {VoyageRules} rules @param {GateEnd} from @param {GateEnd} to */
function jumpLength({ frame, config }, from, to) {
  const [dx, dy, dz] = [Number(from.x - to.x), Number(from.y - to.y), Number(from.z - to.z)];
  const length = Math.sqrt(dx * dx + dy * dy + dz * dz);
  if (length > config.jumpRange) {
    throw new RangeError(`A jump may be ${config.jumpRange} long at most (voyages.jumpRange).`);
  }
  const charted = [from, to].filter(({ galaxy, x, y, z }) => galaxy === 0n && isInChart(frame, x, y, z));
  for (const { x, y } of charted) {
    const [east, north] = [Number(x) - frame.x, Number(y) - frame.y];
    if (Math.sqrt(east * east + north * north) < RIM_SHARE * frame.armRadius) {
      const rim = Math.ceil(RIM_SHARE * frame.armRadius);
      throw new RangeError(`(${x}, ${y}) is too deep in the chart for a jump. The rim starts ${rim} from the centre.`);
    }
  }
  if (charted.length === 2) throw new RangeError("Both ends of the jump are in the chart. Travel by a path instead.");
  return length;
}
