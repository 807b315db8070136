import { header, names, systems } from "./data.mjs";
import { byId, choice, element } from "../page/dom.mjs";
import { byNote } from "./painter.mjs";

const MOST_MATCHES = 8;

/** Ignores case and accents. @param {string} text */
function plain(text) {
  return text.normalize("NFD").replace(/\p{M}/gu, "").toLowerCase();
}

/** @param {(system: number) => void} found */
export function offerSearch(found) {
  const field = /** @type {HTMLInputElement} */ (byId("search"));
  const results = byId("results");
  /** @type {string[] | undefined} */
  let keys;

  field.addEventListener("input", () => {
    const known = (keys ??= names.map(plain));
    const wanted = plain(field.value.trim());
    const rank = (/** @type {number} */ system) =>
      known[system] === wanted ? 0 : known[system].startsWith(wanted) ? 1 : 2;
    const matches = wanted
      ? byNote.filter((system) => known[system].includes(wanted)).sort((one, other) => rank(one) - rank(other))
      : [];
    const items = matches.slice(0, MOST_MATCHES).map((system) =>
      choice(names[system], header.classes[systems.classification[system]], () => {
        field.value = "";
        results.replaceChildren();
        byId("map").focus();
        found(system);
      }),
    );
    results.replaceChildren(
      ...(wanted && !items.length ? [element("li", { className: "quiet" }, "No system has that name.")] : items),
    );
  });
  field.addEventListener("keydown", (event) => {
    if (event.key !== "Enter") return;
    event.preventDefault();
    event.stopPropagation();
    results.querySelector("button")?.click();
  });
  addEventListener("keydown", (event) => {
    if (event.key !== "/" || event.target === field) return;
    event.preventDefault();
    field.focus();
  });
}
