// What settlers make of an empty world, as in Colonies.java and the rules that it calls.
import { clamp } from "./numbers.mjs";
import { derive, Dice, seedAt, seedOf } from "./seed.mjs";
import { economicsOf, isFromTo, tradeCodesOf } from "./trade.mjs";

/** @import { SystemProfile } from "./types.mjs" */

/** By 4dF, from -4. */
const SETTLERS_TECHNOLOGY = [1, 1, 1, 1, 2, 2, 3, 4, 4];
/** What each government is instead, among a thousand people or fewer. */
const VILLAGE_GOVERNMENT = [0, 1, 2, 3, 2, 5, 6, 10, 13, 11, 10, 11, 12, 13, 14, 15];

/** How many settlers a world can hold. @param {SystemProfile} world */
export function colonyCapacity({ attributes, planetary }) {
  return Number(`1e${clamp(8 + attributes.environment, 4, isFromTo(planetary.atmosphere, 4, 9) ? 10 : 6)}`);
}

/** The world with so many settlers, at least one. @param {SystemProfile} world @param {number} settlers @returns {SystemProfile} */
export function settleColony(world, settlers) {
  const dice = new Dice(seedAt(derive(seedOf("colonies"), world.galaxy), world.x, world.y, world.z));
  const population = Math.max(1, String(settlers).length - 1);
  const technology = SETTLERS_TECHNOLOGY[dice.roll(4, 3) - 4];
  const rolled = Math.abs(dice.roll(2, 6) + population - 7);
  const government = population <= 3 ? VILLAGE_GOVERNMENT[rolled] : rolled;
  const strife = government === 0 || government === 7 ? 1 : government >= 10 ? -1 : 0;
  const factions = clamp(dice.roll(1, 3) + strife, 1, population);
  const law = dice.roll(2, 6);
  const lawLevel = government === 0 ? law >> 3 : Math.max(1, law + (government >> 1) - 5);
  const traffic = Math.min(population, 5);
  const starport = dice.roll(3, 6) < traffic + 9 ? 3 : dice.roll(3, 6) < traffic + 8 ? 2 : 1;
  const colony = {
    ...world,
    attributes: { ...world.attributes, technology },
    civilization: { population, starport, government, factions, lawLevel },
  };
  return { ...colony, classification: "colony", tradeCodes: tradeCodesOf(colony), economics: economicsOf(colony) };
}
