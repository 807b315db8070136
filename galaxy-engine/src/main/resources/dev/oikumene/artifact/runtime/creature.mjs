// As in Behaviour.java.
import { step } from "./behaviour.mjs";

/** @typedef {"HUNGRY" | "SEES_PLAYER" | "SEES_PREDATOR" | "HEALTH_LOW" | "NEAR_WATER" | "NIGHT"} Sense */
/** @typedef {"FLEE" | "ATTACK" | "EAT" | "SLEEP" | "IDLE" | "MOVE_TOWARD"} Action */

/** A creature's mind. */
export class Behaviour {
  /** @param {number} rule a creature's `behaviourRule` */
  constructor(rule) {
    if ((rule & 255) !== rule) throw new RangeError(`A rule runs from 0 to 255, not ${rule}.`);
    this.rule = rule;
  }

  /** What to do in this tick, and the state to keep for the next. A state starts at 0. @param {number} state @param {Iterable<Sense>} senses */
  step(state, senses) {
    return /** @type {{state: number, action: Action}} */ (step(this.rule, state, [...senses]));
  }
}
