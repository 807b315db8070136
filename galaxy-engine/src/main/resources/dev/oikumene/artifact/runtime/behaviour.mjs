/** In the order of their cells. */
export const SENSES = ["HUNGRY", "SEES_PLAYER", "SEES_PREDATOR", "HEALTH_LOW", "NEAR_WATER", "NIGHT"];

/** Most urgent first, each with the cell of the sense that it answers. */
const ACTIONS = /* @__PURE__ */ Object.entries({ FLEE: 2, ATTACK: 1, EAT: 0, SLEEP: 5, IDLE: 3, MOVE_TOWARD: 4 });

/**
 * One tick of a creature's mind.
 * @param {number} rule its `behaviourRule`
 * @param {number} state 0 at first, then what the last tick returned
 * @param {string[]} senses those of `SENSES` that hold now
 * @returns {{state: number, action: string}}
 */
export function step(rule, state, senses) {
  const unknown = senses.find((sense) => !SENSES.includes(sense));
  if (unknown !== undefined) throw new RangeError(`There is no sense "${unknown}"; use ${SENSES.join(", ")}`);
  const felt = senses.reduce((bits, sense) => bits | (1 << SENSES.indexOf(sense)), 0);
  const ring = (state ^ felt) & 63;
  const unrolled = (ring << 7) | (ring << 1) | (ring >> 5);
  const next = SENSES.reduce((bits, _, cell) => bits | (((rule >> ((unrolled >> cell) & 7)) & 1) << cell), 0);
  return { state: next, action: ACTIONS.find(([, cell]) => ((next & felt) >> cell) & 1)?.[0] ?? "IDLE" };
}
