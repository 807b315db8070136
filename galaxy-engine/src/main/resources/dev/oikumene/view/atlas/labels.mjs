import { header, names, systems } from "./data.mjs";
import { symbolRadius } from "./stars.mjs";

/** With more systems than this in view, only the capital and the chosen ones are named. */
const CROWD = 2500;
const MOST_TRIED = 600;
const LINE_PIXELS = 16;

/**
 * Names the most notable systems for which there is room. No two labels overlap.
 * @param {CanvasRenderingContext2D} context
 * @param {import("../page/camera.mjs").Camera} camera
 * @param {number[]} visible the most notable first
 * @param {number[]} chosen
 */
export function paintLabels(context, camera, visible, chosen) {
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
  for (const system of new Set([...first, ...(visible.length > CROWD ? [] : visible.slice(0, MOST_TRIED))])) {
    const [x, top] = [camera.left(systems.x[system]), camera.top(systems.y[system])];
    const { width } = context.measureText(names[system]);
    const offset = gap + (first.includes(system) ? 6 : 0);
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
    if (left === undefined) continue;
    taken.push({ left: Math.min(left, x - gap), top, right: Math.max(left + width, x + gap) });
    context.fillStyle = first.includes(system) ? "#ffffff" : systems.population[system] ? "#dfe4f2" : "#8793b2";
    context.strokeText(names[system], left, top);
    context.fillText(names[system], left, top);
  }
}
