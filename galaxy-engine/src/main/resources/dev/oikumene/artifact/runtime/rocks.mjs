// The largest rocks of an asteroid field, as in AsteroidFields.java and PoissonRing.java.
import { childOf, SALT } from "./body-draws.mjs";
import { round } from "./numbers.mjs";
import { Dice, unitOf } from "./seed.mjs";

/** @import { Asteroid, Band } from "./types.mjs" */

const SPROUT_TRIES = 30;
/** Cells of margin, so that a neighbourhood never leaves the grid. */
const SPOT_REACH = 2;

/** @param {bigint} system @param {Band[]} fields @param {number} index @returns {Asteroid[]} */
export function rocksOf(system, fields, index) {
  if (!fields[index]) throw new RangeError(`field is ${index}, but the system has ${fields.length} asteroid fields.`);
  const { inner, outer } = fields[index];
  const seed = childOf(system, SALT.ASTEROIDS, index);
  const hole = inner / outer;
  const spacing = Math.max(0.015, Math.sqrt((Math.PI * (1 - hole * hole)) / 480));
  return spotsInRing(hole, spacing, new Dice(seed)).map(([x, y], rock) => {
    const size = 2 / Math.sqrt(1 - unitOf(childOf(seed, SALT.SIZE, rock)));
    return { x: round(x * outer, 6), y: round(y * outer, 6), diameter: round(Math.min(190, (size * size) / 2), 1) };
  });
}

/** Bridson's Poisson-disc sampling of a ring whose outer radius is 1. @param {number} hole @param {number} spacing @param {Dice} dice */
function spotsInRing(hole, spacing, dice) {
  const cell = spacing / Math.sqrt(2);
  const side = Math.trunc(2 / cell) + 1 + 2 * SPOT_REACH;
  const grid = new Int32Array(side * side);
  /** @type {number[][]} */
  const spots = [];
  /** @type {number[][]} */
  const active = [];

  /** @param {number} x @param {number} y */
  const cellOf = (x, y) => (Math.trunc((y + 1) / cell) + SPOT_REACH) * side + Math.trunc((x + 1) / cell) + SPOT_REACH;
  /** @param {number} x @param {number} y */
  const add = (x, y) => {
    active.push([x, y]);
    grid[cellOf(x, y)] = spots.push([x, y]);
  };
  /** @param {number} x @param {number} y */
  const isClear = (x, y) => {
    for (let row = -SPOT_REACH; row <= SPOT_REACH; row++) {
      for (let column = -SPOT_REACH; column <= SPOT_REACH; column++) {
        const held = grid[cellOf(x, y) + row * side + column];
        if (held && squaredLength(spots[held - 1][0] - x, spots[held - 1][1] - y) < spacing * spacing) return false;
      }
    }
    return true;
  };
  /** @param {number[]} from */
  const sprout = (from) => {
    for (let attempt = 0; attempt < SPROUT_TRIES; attempt++) {
      const [dx, dy] = randomStep(dice);
      const x = from[0] + spacing * dx;
      const y = from[1] + spacing * dy;
      if (squaredLength(x, y) >= hole * hole && squaredLength(x, y) <= 1 && isClear(x, y)) {
        add(x, y);
        return true;
      }
    }
    return false;
  };

  const [dx, dy] = randomStep(dice);
  const scale = (1 + hole) / 2 / Math.sqrt(squaredLength(dx, dy));
  add(dx * scale, dy * scale);
  while (active.length) {
    const index = dice.below(active.length);
    if (!sprout(active[index])) {
      active[index] = active[active.length - 1];
      active.pop();
    }
  }
  return spots;
}

/** A vector of length 1 to 2. @param {Dice} dice */
function randomStep(dice) {
  for (;;) {
    const x = 4 * dice.unit() - 2;
    const y = 4 * dice.unit() - 2;
    if (squaredLength(x, y) >= 1 && squaredLength(x, y) <= 4) return [x, y];
  }
}

/** @param {number} x @param {number} y */
const squaredLength = (x, y) => x * x + y * y;
