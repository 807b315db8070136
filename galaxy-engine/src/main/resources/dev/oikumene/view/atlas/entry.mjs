// Writes a system as an entry of canon, which decides what is so already.
import { ENTRY_KEYS, isAdded, notesOf, tagsOf } from "./canon.mjs";
import { header, names, systems, textOf } from "./data.mjs";

const PLAIN = /^\p{L}[\p{L}\p{N}'-]*( [\p{L}\p{N}'-]+)*$/u;
/** Canon reads these as text, but an editor that checks the file would not. */
const KEYWORD = /^(y|n|yes|no|on|off|true|false|null)$/i;
/** What YAML forbids or takes for the end of a line, and JSON leaves as it is. */
const UNPRINTABLE = /[\u007f-\u009f\u2028\u2029\ufeff\ufffe\uffff]/g;
/** A block would lose these, or lose them to an editor that trims lines. */
const FRAGILE = /^\s|[^\S\n]$|[^\S\n]\n|\n\n$|[^\P{Cc}\n]/u;

/** @param {string} text */
function scalar(text) {
  if (PLAIN.test(text) && !KEYWORD.test(text)) return text;
  const escape = (/** @type {string} */ letter) => `\\u${letter.charCodeAt(0).toString(16).padStart(4, "0")}`;
  return JSON.stringify(text).replace(UNPRINTABLE, escape);
}

/** Several lines stay several lines wherever that is exact. @param {string} notes */
function notesLines(notes) {
  if (!notes.includes("\n") || FRAGILE.test(notes) || notes.match(UNPRINTABLE)) return [`notes: ${scalar(notes)}`];
  const lines = notes.replace(/\n$/, "").split("\n");
  return [notes.endsWith("\n") ? "notes: |" : "notes: |-", ...lines.map((line) => line && `  ${line}`)];
}

/** YAML, indented to stand under `systems:`. @param {number} system */
export function entryOf(system) {
  const [tags, notes] = [tagsOf(system), notesOf(system)];
  const lines = [
    ...(isAdded(system) ? ["add: true"] : []),
    `name: ${scalar(names[system])}`,
    ...(tags.length ? [`tags: [${tags.map(scalar).join(", ")}]`] : []),
    ...(notes ? notesLines(notes) : []),
    ...header.fields
      .filter(({ key }) => ENTRY_KEYS.includes(key))
      .map((field) => `${field.key}: ${textOf(field, system)}`),
  ];
  const body = lines.map((line) => (line ? `    ${line}\n` : "\n")).join("");
  return `  - at: [${systems.x[system]}, ${systems.y[system]}]\n${body}`;
}
