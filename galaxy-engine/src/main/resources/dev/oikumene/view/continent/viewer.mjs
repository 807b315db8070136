import { Camera } from "../page/camera.mjs";
import { byId, element, surface } from "../page/dom.mjs";
import { listen } from "../page/gestures.mjs";
import { chart, outline } from "./chart.mjs";
import { drawLines, drawNames } from "./overlay.mjs";
import { drawTiles } from "./tiles.mjs";

const VIEWS = ["Relief", "Biome", "Political"];
const CLOSEST_PIXELS_PER_CELL = 24;

const canvas = /** @type {HTMLCanvasElement} */ (byId("map"));
const pen = /** @type {CanvasRenderingContext2D} */ (canvas.getContext("2d"));
// The camera's y points north, and the map's south.
const bounds = { gridOriginX: 0, gridOriginY: -chart.extent, gridWidth: chart.extent, gridHeight: chart.extent };
const camera = new Camera(bounds, (CLOSEST_PIXELS_PER_CELL * (32 << chart.levels)) / chart.extent, redraw);
let view = "relief";
let frame = 0;

function redraw() {
  frame ||= requestAnimationFrame(() => {
    frame = 0;
    pen.setTransform(devicePixelRatio, 0, 0, devicePixelRatio, 0, 0);
    pen.clearRect(0, 0, camera.width, camera.height);
    drawTiles(pen, camera, view, redraw);
    drawLines(pen, camera, view);
    drawNames(pen, camera);
  });
}

function resize() {
  Object.assign(camera, { width: innerWidth, height: innerHeight });
  Object.assign(canvas, { width: innerWidth * devicePixelRatio, height: innerHeight * devicePixelRatio });
  redraw();
}

/** @param {number} left @param {number} top */
function describe(left, top) {
  const { x, y } = camera.pointAt(left, top);
  const probe = surface(1, 1);
  const [location, province, realm] = [chart.locations, chart.provinces, chart.realms].map((areas) =>
    areas.find((area) => probe.isPointInPath(outline(area).path, x, -y, "evenodd")),
  );
  const people = location?.population ? `${location.settlement} of ${location.population.toLocaleString("en")}, ` : "";
  byId("place").textContent = location
    ? `${location.name} (${people}${location.biome}), ${province?.name}, ${realm?.name}`
    : "Open sea";
}

/** @param {string} name */
function show(name) {
  view = name.toLowerCase();
  buttons.forEach((button) => (button.ariaPressed = String(button.textContent === name)));
  redraw();
}

const buttons = VIEWS.map((name) => element("button", { onclick: () => show(name) }, name));
byId("controls").append(
  ...buttons,
  element("button", { ariaLabel: "Zoom in", onclick: () => camera.glide(camera.zoomed(2)) }, "+"),
  element("button", { ariaLabel: "Zoom out", onclick: () => camera.glide(camera.zoomed(0.5)) }, "−"),
);
addEventListener("resize", resize);
listen(canvas, camera, describe);
resize();
show(VIEWS[0]);
camera.jump(camera.whole);
