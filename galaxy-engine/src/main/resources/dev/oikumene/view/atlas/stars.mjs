import { AUTHORED } from "./colours.mjs";
import { OIKUMENE, systems } from "./data.mjs";
import { surface } from "../page/dom.mjs";

/** @typedef {import("./colours.mjs").Swatch} Swatch */

/** Beyond this many in view, systems are written straight into pixels, which keeps 100,000 of them smooth. */
const MOST_SYMBOLS = 2500;
/** More frames than this would hide the map, as when a whole sheet is canon. */
const MOST_FRAMES = 300;
const CROWDED_NEIGHBOURS = 22;

let pixels = surface(1, 1);
let image = pixels.createImageData(1, 1);

/**
 * @param {CanvasRenderingContext2D} context
 * @param {import("../page/camera.mjs").Camera} camera
 * @param {number[]} visible the systems in view, the most notable first
 * @param {Swatch[]} swatches
 * @param {Uint8Array} swatchOf
 */
export function paintStars(context, camera, visible, swatches, swatchOf) {
  const crowded = visible.length > MOST_SYMBOLS;
  if (crowded) paintPixels(context, camera, visible, swatches, swatchOf);
  const radius = symbolRadius(camera);
  for (let at = Math.min(visible.length, MOST_SYMBOLS) - 1; at >= 0; at--) {
    const system = visible[at];
    if (!crowded || systems.classification[system] === OIKUMENE) {
      symbol(
        context,
        camera.left(systems.x[system]),
        camera.top(systems.y[system]),
        radius,
        swatches[swatchOf[system]],
      );
    }
  }
}

/** Frames the authored systems in view.
 * @param {CanvasRenderingContext2D} context @param {import("../page/camera.mjs").Camera} camera @param {number[]} authored */
export function paintAuthored(context, camera, authored) {
  if (authored.length > MOST_FRAMES) return;
  const reach = symbolRadius(camera) + 2.5;
  context.strokeStyle = AUTHORED.colour;
  context.lineWidth = 1.25;
  for (const system of authored) {
    context.strokeRect(
      camera.left(systems.x[system]) - reach,
      camera.top(systems.y[system]) - reach,
      2 * reach,
      2 * reach,
    );
  }
}

/** @param {import("../page/camera.mjs").Camera} camera */
export function symbolRadius(camera) {
  return Math.max(1.1, Math.min(9, 1.15 * camera.scale ** 0.48));
}

/** @param {CanvasRenderingContext2D} context @param {number} x @param {number} y @param {number} radius @param {Swatch} swatch */
function symbol(context, x, y, radius, swatch) {
  context.fillStyle = context.strokeStyle = swatch.colour;
  context.beginPath();
  if (swatch.symbol === "◆") {
    const reach = radius * 1.2;
    context.moveTo(x - reach, y);
    context.lineTo(x, y - reach);
    context.lineTo(x + reach, y);
    context.lineTo(x, y + reach);
  } else {
    context.arc(x, y, radius * (swatch.symbol === "•" ? 0.5 : swatch.symbol === "○" ? 0.8 : 1), 0, 2 * Math.PI);
  }
  context.lineWidth = radius * 0.45;
  if (swatch.symbol === "○") context.stroke();
  else context.fill();
}

/** @type {typeof paintStars} */
function paintPixels(context, camera, visible, swatches, swatchOf) {
  const { width, height } = camera;
  if (image.width !== width || image.height !== height) {
    pixels = surface(width, height);
    image = pixels.createImageData(width, height);
  }
  const words = new Uint32Array(image.data.buffer).fill(0);
  const inks = swatches.map(({ colour, symbol }) => {
    const channels = [1, 3, 5].map((at) => parseInt(colour.slice(at, at + 2), 16));
    return new Uint32Array(Uint8Array.of(...channels, symbol === "•" ? 130 : 235).buffer)[0];
  });
  const fades = swatches.map(({ symbol }) => symbol !== "●");
  const sides = swatches.map(({ symbol }) => (camera.scale > (symbol === "•" ? 2.5 : 0.9) ? 2 : 1));
  for (let at = visible.length - 1; at >= 0; at--) {
    const system = visible[at];
    const swatch = swatchOf[system];
    const side = sides[swatch];
    const column = Math.round(camera.left(systems.x[system]) - side / 2);
    const pixel = Math.round(camera.top(systems.y[system]) - side / 2) * width + column;
    if (column < 0 || column + side > width) continue;
    // From afar, the marks of a packed core would only make a moire, so there the glow stands for them.
    const fade = fades[swatch]
      ? Math.min(1, (CROWDED_NEIGHBOURS * camera.scale ** 2) / systems.neighborCount[system])
      : 1;
    const ink = (inks[swatch] & 0xffffff) | (((inks[swatch] >>> 24) * fade * fade) << 24);
    words[pixel] = ink;
    if (side === 2) words[pixel + 1] = words[pixel + width] = words[pixel + width + 1] = ink;
  }
  pixels.putImageData(image, 0, 0);
  context.drawImage(pixels.canvas, 0, 0, width, height);
}
