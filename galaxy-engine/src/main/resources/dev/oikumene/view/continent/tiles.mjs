import { chart } from "./chart.mjs";

const CELLS = 64;
const SKIRT = 1;
const MOST_PIXELS_PER_CELL = 2;

/** @type {Map<string, HTMLImageElement>} */
const pictures = new Map();

/**
 * Draws the tiles in view. Until one has loaded, its part of a coarser one stands in.
 * @param {CanvasRenderingContext2D} pen
 * @param {import("../page/camera.mjs").Camera} camera
 * @param {string} view
 * @param {() => void} loaded
 */
export function drawTiles(pen, camera, view, loaded) {
  const wanted = Math.ceil(Math.log2((camera.scale * chart.extent) / CELLS / MOST_PIXELS_PER_CELL));
  const z = Math.max(0, Math.min(chart.levels - 1, wanted));
  const side = chart.extent / 2 ** z;
  for (let y = 0; y < 2 ** z; y++) {
    for (let x = 0; x < 2 ** z; x++) {
      const [left, right] = [x, x + 1].map((edge) => Math.round(camera.left(edge * side)));
      const [top, bottom] = [y, y + 1].map((edge) => Math.round(camera.top(-edge * side)));
      if (right < 0 || bottom < 0 || left > camera.width || top > camera.height) continue;
      for (let up = 0; up <= z; up++) {
        const picture = load(`tiles/${view}/${z - up}/${x >> up}/${y >> up}.png`, loaded);
        if (picture.naturalWidth === 0) continue;
        const cells = CELLS >> up;
        const [column, row] = [x, y].map((index) => SKIRT + (index % 2 ** up) * cells);
        pen.drawImage(picture, column, row, cells, cells, left, top, right - left, bottom - top);
        break;
      }
    }
  }
}

/** @param {string} src @param {() => void} onload */
function load(src, onload) {
  const picture = pictures.get(src) ?? Object.assign(new Image(), { onload, src });
  pictures.set(src, picture);
  return picture;
}
