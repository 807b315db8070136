// The backdrop: the glow of all stars, and the dust. Both are pictures made once, with north up.
import { costMapPng, header, names, systems } from "./data.mjs";
import { surface } from "../page/dom.mjs";
import { recall } from "./memory.mjs";

const { gridOriginX, gridOriginY, gridWidth, gridHeight } = header.grid;
const GLOW_SIDE = 300;
const LARGEST_DUST_SIDE = 2600;
/** Red, green, blue and opacity, from empty space to the core. */
const GLOW = [
  [20, 34, 110, 0],
  [34, 58, 150, 110],
  [84, 104, 196, 160],
  [206, 166, 186, 220],
  [255, 236, 200, 255],
];

/** @param {number} side */
function sheet(side) {
  const shrink = Math.min(1, side / Math.max(gridWidth, gridHeight));
  return surface(Math.ceil(gridWidth * shrink), Math.ceil(gridHeight * shrink));
}

function glow() {
  const context = sheet(GLOW_SIDE);
  const { width, height } = context.canvas;
  let light = new Float32Array(width * height);
  for (let system = 0; system < names.length; system++) {
    const column = Math.floor(((systems.x[system] - gridOriginX + 0.5) / gridWidth) * width);
    const row = Math.floor((1 - (systems.y[system] - gridOriginY + 0.5) / gridHeight) * height);
    light[row * width + column]++;
  }
  for (let pass = 0; pass < 12; pass++) {
    const from = light;
    const step = (pass % 2 ? width : 1) * (pass < 6 ? 3 : pass < 10 ? 2 : 1);
    light = from.map((value, at) => (value + (from[at - step] ?? 0) + (from[at + step] ?? 0)) / 3);
  }
  const typical = (names.length / light.length) * 0.7;
  const image = context.createImageData(width, height);
  light.forEach((value, at) => {
    const edge = Math.min(at % width, width - 1 - (at % width), at / width, height - at / width);
    const level = Math.min(GLOW.length - 1.001, Math.log1p(value / typical) * 0.85) * Math.min(1, edge / 5);
    const [low, high] = GLOW.slice(Math.floor(level));
    for (let channel = 0; channel < 4; channel++)
      image.data[4 * at + channel] = low[channel] + (high[channel] - low[channel]) * (level % 1);
  });
  context.putImageData(image, 0, 0);
  return context.canvas;
}

async function dust() {
  const context = sheet(LARGEST_DUST_SIDE);
  const { width, height } = context.canvas;
  context.setTransform(1, 0, 0, -1, 0, height);
  context.drawImage(await createImageBitmap(new Blob([costMapPng], { type: "image/png" })), 0, 0, width, height);
  const image = context.getImageData(0, 0, width, height);
  for (let at = 0, { data } = image; at < data.length; at += 4) {
    data[at + 3] = (data[at] - 12) * 1.3;
    data[at] = 52;
    data[at + 1] = 36;
    data[at + 2] = 74;
  }
  context.putImageData(image, 0, 0);
  return context.canvas;
}

const pictures = {
  glow: recall("glow", [systems, gridOriginX, gridOriginY, gridWidth, gridHeight], glow),
  dust: await recall("dust", [costMapPng], dust),
};

/** @param {CanvasRenderingContext2D} context @param {import("../page/camera.mjs").Camera} camera @param {Set<string>} layers */
export function paintSky(context, camera, layers) {
  /** @param {HTMLCanvasElement} picture @param {number} opacity */
  const paint = (picture, opacity) => {
    context.globalAlpha = opacity;
    context.drawImage(
      picture,
      camera.left(gridOriginX - 0.5),
      camera.top(gridOriginY + gridHeight - 0.5),
      gridWidth * camera.scale,
      gridHeight * camera.scale,
    );
  };
  // Close up, the glow gives way to the dust, which is what a navigator needs there.
  const closeness = Math.max(0, Math.min(1, Math.log2(camera.scale / camera.whole.scale) / 3));
  if (layers.has("stars")) paint(pictures.glow, 1 - 0.85 * Math.sqrt(closeness));
  if (layers.has("dust")) paint(pictures.dust, layers.has("stars") ? 0.14 + 0.8 * closeness : 1);
  context.globalAlpha = 1;
}
