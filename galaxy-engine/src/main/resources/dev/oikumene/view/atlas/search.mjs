import { notesOf, tagsOf, texts } from "./canon.mjs";
import { header, names, systems } from "./data.mjs";
import { byId, choice, element, figure } from "../page/dom.mjs";
import { byNote } from "./painter.mjs";

const MOST_MATCHES = 8;
/** The ways to match, best first. */
const [NAME, TAG, NAME_START, NAME_PART, TAG_PART, NOTES, NO_MATCH] = Array(7).keys();

/** @type {{name: string, tags: string[], notes: string}[] | undefined} */
let keys;

/** Ignores case, accents and the ends of lines. @param {string} text */
function plain(text) {
  return text.normalize("NFD").replace(/\p{M}/gu, "").replace(/\s+/g, " ").toLowerCase();
}

/** @param {number} system @param {string} wanted */
function rankOf(system, wanted) {
  keys ??= names.map((name, at) => ({ name: plain(name), tags: tagsOf(at).map(plain), notes: plain(notesOf(at)) }));
  const { name, tags, notes } = keys[system];
  if (name === wanted) return NAME;
  if (tags.includes(wanted)) return TAG;
  if (name.includes(wanted)) return name.startsWith(wanted) ? NAME_START : NAME_PART;
  if (tags.some((tag) => tag.includes(wanted))) return TAG_PART;
  return notes.includes(wanted) ? NOTES : NO_MATCH;
}

/** @param {string} wanted */
function matchesOf(wanted) {
  return byNote
    .map((system) => ({ system, rank: rankOf(system, wanted) }))
    .filter(({ rank }) => rank !== NO_MATCH)
    .sort((one, other) => one.rank - other.rank);
}

/** The tag or the words that matched, or else the class. @param {number} system @param {number} rank @param {string} wanted */
function reason(system, rank, wanted) {
  if (rank === TAG || rank === TAG_PART) {
    return tagsOf(system)
      .filter((tag) => plain(tag).includes(wanted))
      .join(", ");
  }
  if (rank !== NOTES) return header.classes[systems.classification[system]];
  const notes = plain(notesOf(system));
  const wordsBefore = notes.slice(0, notes.indexOf(wanted)).split(" ").length - 1;
  const rest = notesOf(system).split(/\s+/).slice(wordsBefore).join(" ");
  return wordsBefore ? `…${rest}` : rest;
}

/** @param {(system: number) => void} found @param {AbortSignal} signal withdraws the offer */
export function offerSearch(found, signal) {
  const field = /** @type {HTMLInputElement} */ (byId("search"));
  const results = byId("results");
  field.placeholder = field.ariaLabel = texts.size ? "Search names, tags and notes" : "Search by name";

  const search = () => {
    const wanted = plain(field.value.trim());
    const matches = wanted ? matchesOf(wanted) : [];
    const items = matches.slice(0, MOST_MATCHES).map(({ system, rank }) =>
      choice(names[system], reason(system, rank, wanted), () => {
        field.value = "";
        results.replaceChildren();
        byId("map").focus();
        found(system);
      }),
    );
    const more = matches.length - items.length;
    const nothing = texts.size ? "No name, tag or note has that." : "No system has that name.";
    const remark = more ? `and ${figure(more)} more` : wanted && !items.length ? nothing : "";
    results.replaceChildren(...items, ...(remark ? [element("li", { className: "quiet" }, remark)] : []));
  };
  search();
  field.oninput = search;
  field.onkeydown = (event) => {
    if (event.key !== "Enter") return;
    event.preventDefault();
    event.stopPropagation();
    results.querySelector("button")?.click();
  };
  addEventListener(
    "keydown",
    (event) => {
      if (event.key !== "/" || event.target === field) return;
      event.preventDefault();
      field.focus();
    },
    { signal },
  );
}
