// The layer switches, the colour and filter menus, and the legend.
import { LAYERS } from "./address.mjs";
import { allTags, anyAuthored } from "./canon.mjs";
import { AUTHORED, SCHEMES } from "./colours.mjs";
import { HAZARDS, header } from "./data.mjs";
import { SITE } from "./sites.mjs";
import { coreSites, RAMPS } from "./travel.mjs";
import { byId, element } from "../page/dom.mjs";

/** @typedef {import("./address.mjs").Settings} Settings */

/** A menu without a choice is hidden.
 * @param {string} id @param {string[]} options @param {number} chosen @param {(index: number) => void} choose */
function menu(id, options, chosen, choose) {
  const select = /** @type {HTMLSelectElement} */ (byId(id));
  select.replaceChildren(...options.map((option) => new Option(option)));
  select.selectedIndex = chosen;
  select.parentElement?.toggleAttribute("hidden", options.length < 2);
  select.onchange = () => choose(select.selectedIndex);
}

/** Shows the settings, and calls back when the user has changed them. @param {Settings} settings @param {() => void} changed */
export function showControls(settings, changed) {
  const change = (/** @type {Partial<Settings>} */ part) => {
    Object.assign(settings, part);
    showLegend(settings);
    changed();
  };
  byId("layers").replaceChildren(
    ...LAYERS.map((layer) => {
      const box = element("input", { type: "checkbox", checked: settings.layers.has(layer) });
      box.onchange = () => {
        if (!settings.layers.delete(layer)) settings.layers.add(layer);
        change({});
      };
      return element("label", {}, box, layer);
    }),
  );
  const period = /** @type {HTMLInputElement} */ (byId("period"));
  period.value = String(settings.period);
  period.oninput = () => Number.isSafeInteger(period.valueAsNumber) && change({ period: period.valueAsNumber });
  const schemes = Object.keys(SCHEMES);
  menu("colour", schemes, schemes.indexOf(settings.colour), (index) => change({ colour: schemes[index] }));
  menu("class", ["any", ...header.classes], settings.kind + 1, (index) => change({ kind: index - 1 }));
  menu("code", ["any", ...header.tradeCodes], settings.code + 1, (index) => change({ code: index - 1 }));
  menu("hazard", ["any", ...HAZARDS], settings.hazard + 1, (index) => change({ hazard: index - 1 }));
  menu("tag", ["any", ...allTags], settings.tag + 1, (index) => change({ tag: index - 1 }));
  menu("authored", anyAuthored ? ["any", "authored"] : [], Number(settings.authored), (index) =>
    change({ authored: index > 0 }),
  );
  showLegend(settings);
}

/** @param {Settings} settings */
function showLegend({ colour: scheme, layers }) {
  const shades = Object.entries(RAMPS)
    .flatMap(([layer, ramp]) => (layers.has(layer) ? ramp : []))
    .filter(({ label }) => label)
    .map(({ label, rgba }) => ({ label, colour: `rgb(${rgba.slice(0, 3)})`, symbol: "■" }));
  const marks = [...(anyAuthored ? [AUTHORED] : []), ...(layers.has("sites") && coreSites.length ? [SITE] : [])];
  byId("period").parentElement?.toggleAttribute("hidden", shades.length === 0);
  byId("legend").replaceChildren(
    ...[...SCHEMES[scheme].swatches, ...marks, ...shades].map(({ label, colour, symbol }) => {
      const mark = element("b", {}, symbol);
      mark.style.color = colour;
      return element("span", {}, mark, label);
    }),
  );
}
