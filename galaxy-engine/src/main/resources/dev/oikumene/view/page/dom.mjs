// Builds elements. Text is only ever added as text, so nothing in a galaxy can become markup.

/**
 * @template {keyof HTMLElementTagNameMap} K
 * @param {K} tag
 * @param {Partial<HTMLElementTagNameMap[K]>} properties
 * @param {...(Node | string)} children
 * @returns {HTMLElementTagNameMap[K]}
 */
export function element(tag, properties = {}, ...children) {
  const made = Object.assign(document.createElement(tag), properties);
  made.append(...children);
  return made;
}

/** @param {string} id */
export function byId(id) {
  return /** @type {HTMLElement} */ (document.getElementById(id));
}

/** @param {number} width @param {number} height */
export function surface(width, height) {
  return /** @type {CanvasRenderingContext2D} */ (element("canvas", { width, height }).getContext("2d"));
}

const NUMBERS = new Intl.NumberFormat("en", { maximumFractionDigits: 3 });

/** @param {number} value */
export function figure(value) {
  return NUMBERS.format(value);
}

/** @param {number} count @param {string} noun */
export function counted(count, noun) {
  return `${figure(count)} ${noun}${count === 1 ? "" : "s"}`;
}

/** A list item that acts as a button, with a note on its right.
 * @param {string} text @param {string} note @param {() => void} onclick */
export function choice(text, note, onclick) {
  return element(
    "li",
    {},
    element("button", { onclick }, element("span", {}, text), element("span", { className: "quiet" }, note)),
  );
}

/** @param {[string, string][]} rows */
export function table(rows) {
  return element("dl", {}, ...rows.flatMap(([name, value]) => [element("dt", {}, name), element("dd", {}, value)]));
}
