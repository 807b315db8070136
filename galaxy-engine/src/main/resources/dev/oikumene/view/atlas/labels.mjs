import { header, names, positionOf, systems } from "./data.mjs";
import { siteRadius } from "./sites.mjs";
import { symbolRadius } from "./stars.mjs";

/** With more systems than this in view, only the capital and the chosen ones are named. */
const CROWD = 2500;
const MOST_TRIED = 600;
const LINE_PIXELS = 16;
/** From farther off, the names of the sites would hide the core. */
const SITE_NAMES_SCALE = 3;

/**
 * Names the most notable systems for which there is room. No two labels overlap.
 * @param {CanvasRenderingContext2D} context
 * @param {import("../page/camera.mjs").Camera} camera
 * @param {number[]} visible the most notable first
 * @param {number[]} chosen
 * @param {readonly import("./sites.mjs").CoreSite[]} sites
 */
export function paintLabels(context, camera, visible, chosen, sites) {
  const first = [...chosen, ...visible.slice(0, 1).filter((system) => system === header.capital)];
  const gap = symbolRadius(camera) + 4;
  // Labels keep their distance from afar, and may close ranks as the map grows.
  const air = Math.max(3, Math.min(26, 90 / camera.scale));
  /** @type {{left: number, top: number, right: number}[]} */
  const taken = [];
  context.font = "12px system-ui, sans-serif";
  context.textBaseline = "middle";
  context.strokeStyle = "#05070fd0";
  context.lineWidth = 3.5;
  /** @param {string} name @param {{x: number, y: number}} place @param {number} offset @param {string} colour */
  const label = (name, place, offset, colour) => {
    const [x, top] = [camera.left(place.x), camera.top(place.y)];
    const { width } = context.measureText(name);
    const left = [x + offset, x - offset - width].find(
      (start) =>
        start >= 0 &&
        start + width <= camera.width &&
        taken.every(
          (box) =>
            Math.abs(box.top - top) > LINE_PIXELS + air / 2 ||
            start > box.right + air ||
            start + width < box.left - air,
        ),
    );
    if (left === undefined) return;
    taken.push({ left: Math.min(left, x - gap), top, right: Math.max(left + width, x + gap) });
    context.fillStyle = colour;
    context.strokeText(name, left, top);
    context.fillText(name, left, top);
  };
  for (const system of new Set(first)) label(names[system], positionOf(system), gap + 6, "#ffffff");
  for (const site of camera.scale < SITE_NAMES_SCALE ? [] : sites) {
    label(site.name, site, siteRadius(camera, site) + 3, "#ffd9f4");
  }
  for (const system of visible.length > CROWD ? [] : visible.slice(0, MOST_TRIED)) {
    if (first.includes(system)) continue;
    label(names[system], positionOf(system), gap, systems.population[system] ? "#dfe4f2" : "#8793b2");
  }
}
