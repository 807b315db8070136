// What the runtime's Voyages says of the chart: pictures of danger and weather, and the core's sites.
import { Voyages } from "../../artifact/runtime/runtime.mjs";
import { costMap, hazardsOf, header, idOf, labelsOf, names, positionOf, systems } from "./data.mjs";
import { surface } from "../page/dom.mjs";

/** @typedef {{value: number, label: string, rgba: number[]}[]} Ramp */

const SAMPLES_A_SIDE = 220;
const { gridOriginX, gridOriginY, gridWidth, gridHeight } = header.grid;
const step = Math.ceil(Math.max(gridWidth, gridHeight) / SAMPLES_A_SIDE);
const [columns, rows] = [Math.ceil(gridWidth / step), Math.ceil(gridHeight / step)];

/** The numbers of one section of the parameters. @param {string} name @returns {any} */
function section(name) {
  return Object.fromEntries(
    Object.entries(header.parameters)
      .filter(([path]) => path.startsWith(`${name}.`))
      .map(([path, value]) => [path.slice(name.length + 1), Number(value)]),
  );
}

const voyages = Voyages.of(
  {
    seed: header.parameters.seed,
    chartFrame: header.frame,
    costMapConfig: header.grid,
    config: { costMap: section("costMap"), frontier: section("frontier"), voyages: section("voyages") },
  },
  costMap,
);

export const coreSites = voyages.coreSites();

/** @type {Record<string, Ramp>} */
export const RAMPS = {
  danger: [
    { value: 0.5, label: "mishaps in 100 cells: 0.5", rgba: [40, 190, 170, 150] },
    { value: 1.3, label: "1.3", rgba: [70, 50, 90, 40] },
    { value: 3, label: "3", rgba: [170, 50, 70, 130] },
    { value: 8, label: "8", rgba: [225, 70, 45, 185] },
    { value: 18, label: "18", rgba: [255, 170, 50, 225] },
  ],
  weather: [
    { value: -1, label: "following wind", rgba: [40, 150, 255, 130] },
    { value: -0.2, label: "", rgba: [40, 150, 255, 0] },
    { value: 0.2, label: "", rgba: [190, 130, 255, 0] },
    { value: 1, label: "storm", rgba: [225, 170, 255, 175] },
  ],
};

/** @typedef {import("../../artifact/runtime/neighbours.mjs").NearbySystem} NearbySystem */
/** @type {Map<number, NearbySystem[]> | undefined} */
let squares;

/** @param {number} x @param {number} y */
const squareOf = (x, y) =>
  Math.floor((x - gridOriginX) / Voyages.REACH) * 2 ** 24 + Math.floor((y - gridOriginY) / Voyages.REACH);

/** Each system is listed in its own square and the eight round it, so one look finds all within reach. */
function listBySquare() {
  const classes = labelsOf("classification");
  /** @type {Map<number, NearbySystem[]>} */
  const listed = new Map();
  names.forEach((name, index) => {
    const system = {
      id: idOf(index),
      name,
      ...positionOf(index),
      classification: classes[systems.classification[index]],
      hazards: hazardsOf(index),
    };
    for (const east of [-Voyages.REACH, 0, Voyages.REACH]) {
      for (const north of [-Voyages.REACH, 0, Voyages.REACH]) {
        const square = squareOf(system.x + east, system.y + north);
        if (!listed.get(square)?.push(system)) listed.set(square, [system]);
      }
    }
  });
  return listed;
}

/** @type {Record<string, (cell: {x: number, y: number}, period: number) => number>} */
export const MEASURES = {
  danger: (cell, period) =>
    voyages.danger(cell, { period, nearby: (squares ??= listBySquare()).get(squareOf(cell.x, cell.y)) ?? [] }),
  weather: (cell, period) => voyages.weather(cell, period),
};

/** North is up. @param {string} layer @param {number} period */
function picture(layer, period) {
  const context = surface(columns, rows);
  const image = context.createImageData(columns, rows);
  const ramp = RAMPS[layer];
  for (let at = 0; at < columns * rows; at++) {
    const x = gridOriginX + Math.min(gridWidth - 1, (at % columns) * step + (step >> 1));
    const y = gridOriginY + Math.min(gridHeight - 1, (rows - 1 - Math.floor(at / columns)) * step + (step >> 1));
    const value = MEASURES[layer]({ x, y }, period);
    const above = ramp.findIndex((stop, index) => index > 0 && (value <= stop.value || index === ramp.length - 1));
    const [low, high] = [ramp[above - 1], ramp[above]];
    const share = Math.max(0, Math.min(1, (value - low.value) / (high.value - low.value)));
    low.rgba.forEach((level, channel) => (image.data[4 * at + channel] = level + (high.rgba[channel] - level) * share));
  }
  context.putImageData(image, 0, 0);
  return context.canvas;
}

/** Each is made when it is first shown, and again for another period. @type {Record<string, {period: number, canvas: HTMLCanvasElement}>} */
const pictures = {};

/** @param {CanvasRenderingContext2D} context @param {import("../page/camera.mjs").Camera} camera @param {Set<string>} layers @param {number} period */
export function paintTravel(context, camera, layers, period) {
  for (const layer of Object.keys(RAMPS).filter((each) => layers.has(each))) {
    if (pictures[layer]?.period !== period) pictures[layer] = { period, canvas: picture(layer, period) };
    context.drawImage(
      pictures[layer].canvas,
      camera.left(gridOriginX - 0.5),
      camera.top(gridOriginY + rows * step - 0.5),
      columns * step * camera.scale,
      rows * step * camera.scale,
    );
  }
}
