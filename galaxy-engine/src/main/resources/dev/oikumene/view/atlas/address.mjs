// Keeps the view in the address bar, so that a link shows what its sender saw.
import { allTags, anyAuthored } from "./canon.mjs";
import { SCHEMES } from "./colours.mjs";
import { HAZARDS, header, idOf, withId } from "./data.mjs";

/**
 * Numbers are indexes, and -1 means none.
 * @typedef {object} Settings
 * @property {Set<string>} layers
 * @property {string} colour
 * @property {number} kind
 * @property {number} code
 * @property {number} hazard
 * @property {number} tag
 * @property {boolean} authored
 * @property {number} period of the danger and the weather
 * @property {number} from
 * @property {number} to
 */

export const LAYERS = ["dust", "stars", "routes", "trade", "labels", "sites", "danger", "weather"];
const USUAL_LAYERS = "dust,stars,routes,labels,sites";

/** Whatever the address lacks or garbles takes its default. */
export function readAddress() {
  const fields = new URLSearchParams(location.hash.slice(1));
  const [x, y, scale] = ["x", "y", "zoom"].map((name) => parseFloat(fields.get(name) ?? ""));
  const colour = fields.get("colour") ?? "";
  const period = Number(fields.get("period"));
  const from = withId(fields.get("system") ?? "");
  /** @type {Settings} */
  const settings = {
    layers: new Set((fields.get("layers") ?? USUAL_LAYERS).split(",")),
    colour: Object.hasOwn(SCHEMES, colour) ? colour : "class",
    kind: header.classes.indexOf(fields.get("class") ?? ""),
    code: header.tradeCodes.indexOf(fields.get("code") ?? ""),
    hazard: HAZARDS.indexOf(fields.get("hazard") ?? ""),
    tag: allTags.indexOf(fields.get("tag") ?? ""),
    authored: anyAuthored && fields.get("only") === "authored",
    period: Number.isSafeInteger(period) ? period : 0,
    from,
    to: from < 0 ? -1 : withId(fields.get("to") ?? ""),
  };
  return { settings, view: [x, y, scale].every(Number.isFinite) ? { x, y, scale } : null };
}

/** @param {Settings} settings @param {import("../page/camera.mjs").Camera} camera */
export function writeAddress(settings, camera) {
  const fields = new URLSearchParams({
    x: camera.x.toFixed(2),
    y: camera.y.toFixed(2),
    zoom: camera.scale.toPrecision(4),
  });
  const layers = LAYERS.filter((layer) => settings.layers.has(layer)).join(",");
  if (layers !== USUAL_LAYERS) fields.set("layers", layers);
  if (settings.colour !== "class") fields.set("colour", settings.colour);
  if (settings.kind >= 0) fields.set("class", header.classes[settings.kind]);
  if (settings.code >= 0) fields.set("code", header.tradeCodes[settings.code]);
  if (settings.hazard >= 0) fields.set("hazard", HAZARDS[settings.hazard]);
  if (settings.tag >= 0) fields.set("tag", allTags[settings.tag]);
  if (settings.authored) fields.set("only", "authored");
  if (settings.period !== 0) fields.set("period", String(settings.period));
  if (settings.from >= 0) fields.set("system", idOf(settings.from));
  if (settings.to >= 0) fields.set("to", idOf(settings.to));
  history.replaceState(null, "", `#${fields}`);
}
