// What a writer has decided, as AtlasCanon.java packed it.
import { names, text } from "./data.mjs";

/** @type {{keys: string[], runs: number[], texts: {system: number, tags: string[], notes: string}[]}} */
const canon = JSON.parse(text("canon"));

/** The fields that an entry may decide. */
export const ENTRY_KEYS = canon.keys;

const decided = new Int32Array(names.length);
for (let at = 0, start = 0; at < canon.runs.length; at += 2) {
  decided.fill(canon.runs[at + 1], start, (start += canon.runs[at]));
}

/** The systems that have tags or notes. */
export const texts = new Map(canon.texts.map((own) => [own.system, own]));
export const allTags = [...new Set(canon.texts.flatMap(({ tags }) => tags))].sort(new Intl.Collator("en").compare);
export const anyAuthored = decided.some(Boolean);

/** @param {number} system */
export function isAuthored(system) {
  return decided[system] !== 0;
}

/** @param {number} system */
export function isAdded(system) {
  return (decided[system] & 1) !== 0;
}

/** @param {number} system */
export function authoredKeys(system) {
  return ENTRY_KEYS.filter((_, at) => decided[system] & (2 << at));
}

/** @param {number} system */
export function tagsOf(system) {
  return texts.get(system)?.tags ?? [];
}

/** @param {number} system */
export function notesOf(system) {
  return texts.get(system)?.notes ?? "";
}
