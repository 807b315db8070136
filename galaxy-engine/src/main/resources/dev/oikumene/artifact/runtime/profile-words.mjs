import { clamp } from "./numbers.mjs";
import { phrases } from "./phrases.mjs";

/** @import { ProfileDigit } from "./phrases.mjs" */

/** What one digit of a profile means, such as "thin atmosphere". The wording may change between releases. @param {ProfileDigit} field @param {number} digit */
export function profileWord(field, digit) {
  if (!Object.hasOwn(phrases, field)) {
    throw new RangeError(`field is ${field} but must be one of ${Object.keys(phrases).join(", ")}.`);
  }
  if (!Number.isInteger(digit)) throw new RangeError(`${field} is ${digit} but must be a whole number.`);
  const table = phrases[field];
  return table.phrases[clamp(digit - table.first, 0, table.phrases.length - 1)];
}

/**
 * The words for all the digits of a system.
 * @param {{attributes: Record<"technology" | "environment" | "resources", number>, planetary: Record<"size" | "atmosphere" | "temperature" | "hydrography", number>, civilization: Record<"population" | "starport" | "government" | "lawLevel", number>}} system
 */
export function profileWords({ attributes, planetary, civilization }) {
  const digits = { ...attributes, ...planetary, ...civilization };
  const fields = /** @type {ProfileDigit[]} */ (Object.keys(phrases));
  const words = fields.map((field) => [field, profileWord(field, digits[field])]);
  return /** @type {Record<ProfileDigit, string>} */ (Object.fromEntries(words));
}
