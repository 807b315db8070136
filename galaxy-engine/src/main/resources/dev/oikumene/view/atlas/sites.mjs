// The core's sites, on the map and in the panel.
import { coreSites, MEASURES } from "./travel.mjs";
import { element } from "../page/dom.mjs";

/** @typedef {import("../page/camera.mjs").Camera} Camera */
/** @typedef {(typeof coreSites)[number]} CoreSite */

export const SITE = { label: "core site", colour: "#ff6ad5", symbol: "✦" };
const SLACK_PIXELS = 2;

/** In pixels. Richer sites are larger. @param {Camera} camera @param {CoreSite} site */
export function siteRadius(camera, site) {
  return Math.min(9, 2.5 + 1.2 * camera.scale) * (0.75 + site.richness / 150);
}

/** @param {CanvasRenderingContext2D} context @param {Camera} camera */
export function paintSites(context, camera) {
  context.beginPath();
  for (const site of coreSites) {
    const [left, top, radius] = [camera.left(site.x), camera.top(site.y), siteRadius(camera, site)];
    context.moveTo(left + radius, top);
    for (let corner = 1; corner < 8; corner++) {
      const [reach, angle] = [corner % 2 ? 0.4 * radius : radius, (corner * Math.PI) / 4];
      context.lineTo(left + reach * Math.cos(angle), top + reach * Math.sin(angle));
    }
    context.closePath();
  }
  context.strokeStyle = "#05070f";
  context.lineWidth = 2;
  context.stroke();
  context.fillStyle = SITE.colour;
  context.fill();
}

/** The site whose mark is under a pixel. @param {Camera} camera @param {number} left @param {number} top */
export function siteAt(camera, left, top) {
  /** @param {CoreSite} site */
  const gap = (site) => Math.hypot(camera.left(site.x) - left, camera.top(site.y) - top);
  return coreSites
    .filter((site) => gap(site) <= siteRadius(camera, site) + SLACK_PIXELS)
    .sort((one, other) => gap(one) - gap(other))
    .at(0);
}

/** @param {CoreSite} site @param {number} period */
export function siteProfile(site, period) {
  const danger = MEASURES.danger(site, period).toFixed(1);
  return [
    element("h2", {}, site.name),
    element("p", { className: "quiet" }, `Core site (${site.kind}) at (${site.x}, ${site.y})`),
    element("p", {}, site.text),
    element(
      "p",
      {},
      `Richness ${site.richness} of 100. Expect ${danger} mishaps in 100 cells here, in period ${period}.`,
    ),
  ];
}
