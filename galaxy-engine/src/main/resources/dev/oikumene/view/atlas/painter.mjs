import { allTags, isAuthored, tagsOf } from "./canon.mjs";
import { SCHEMES } from "./colours.mjs";
import { header, names, OIKUMENE, systems } from "./data.mjs";
import { paintLabels } from "./labels.mjs";
import { paintRoutes, paintTrade, trace } from "./lanes.mjs";
import { paintSites } from "./sites.mjs";
import { paintSky } from "./sky.mjs";
import { paintAuthored, paintStars, symbolRadius } from "./stars.mjs";
import { coreSites, paintTravel } from "./travel.mjs";

/** @typedef {import("./address.mjs").Settings} Settings */

const PICK_PIXELS = 18;
const EDGE_PIXELS = 10;

/** All systems, the most notable first. */
export const byNote = (() => {
  const note = systems.population.map(
    (people, system) =>
      people +
      (system === header.capital ? 99 : systems.classification[system] === OIKUMENE ? 40 : 0) +
      (isAuthored(system) ? 20 : 0),
  );
  return Array.from(names.keys()).sort((one, other) => note[other] - note[one]);
})();

/** Draws the map, layer by layer, at most once a frame. */
export class Painter {
  /** The systems that pass the filters. */
  shown = byNote;
  /** @type {number[][] | null} */
  path = null;
  #swatchOf = new Uint8Array(names.length);
  #frame = 0;
  #context;
  #camera;
  #settings;

  /** @param {HTMLCanvasElement} canvas @param {import("../page/camera.mjs").Camera} camera @param {Settings} settings */
  constructor(canvas, camera, settings) {
    this.#context = /** @type {CanvasRenderingContext2D} */ (canvas.getContext("2d", { alpha: false }));
    this.#camera = camera;
    this.#settings = settings;
  }

  /** Takes up changed colours and filters. */
  restyle() {
    const { colour, kind, code, hazard, tag, authored } = this.#settings;
    this.#swatchOf = this.#swatchOf.map((_, system) => SCHEMES[colour].of(system));
    this.shown = byNote.filter(
      (system) =>
        (kind < 0 || systems.classification[system] === kind) &&
        (code < 0 || (systems.tradeCodes[system] >> code) & 1) &&
        (hazard < 0 || (systems.hazards[system] >> hazard) & 1) &&
        (tag < 0 || tagsOf(system).includes(allTags[tag])) &&
        (!authored || isAuthored(system)),
    );
    this.request();
  }

  /** The shown system nearest a pixel, or -1 if none is near. @param {number} left @param {number} top */
  pick(left, top) {
    const { x, y } = this.#camera.pointAt(left, top);
    let [nearest, least] = [-1, PICK_PIXELS / this.#camera.scale];
    for (const system of this.shown) {
      const distance = Math.hypot(systems.x[system] - x, systems.y[system] - y);
      if (distance < least) [nearest, least] = [system, distance];
    }
    return nearest;
  }

  request() {
    this.#frame ||= requestAnimationFrame(() => {
      this.#frame = 0;
      this.#paint();
    });
  }

  stop() {
    cancelAnimationFrame(this.#frame);
  }

  #paint() {
    const [context, camera] = [this.#context, this.#camera];
    const { layers, colour, period, from, to } = this.#settings;
    this.#clear();
    paintSky(context, camera, layers);
    paintTravel(context, camera, layers, period);
    if (layers.has("routes") && paintRoutes(context, camera, this.path ? -1 : from)) this.request();
    if (layers.has("trade")) paintTrade(context, camera, from);
    if (this.path) {
      context.beginPath();
      trace(context, camera, this.path);
      context.strokeStyle = "#7ff0e0";
      context.lineWidth = 3;
      context.stroke();
    }
    const [least, most] = [
      camera.pointAt(-EDGE_PIXELS, camera.height + EDGE_PIXELS),
      camera.pointAt(camera.width + EDGE_PIXELS, -EDGE_PIXELS),
    ];
    const { x, y } = systems;
    const visible = layers.has("stars")
      ? this.shown.filter((at) => x[at] > least.x && x[at] < most.x && y[at] > least.y && y[at] < most.y)
      : [];
    paintStars(context, camera, visible, SCHEMES[colour].swatches, this.#swatchOf);
    paintAuthored(context, camera, visible.filter(isAuthored));
    if (layers.has("sites")) paintSites(context, camera);
    const chosen = [from, to].filter((system) => system >= 0);
    for (const system of chosen) {
      context.beginPath();
      context.arc(camera.left(x[system]), camera.top(y[system]), symbolRadius(camera) + 5, 0, 2 * Math.PI);
      context.strokeStyle = "#ffffff";
      context.lineWidth = 2;
      context.stroke();
    }
    if (layers.has("labels")) paintLabels(context, camera, visible, chosen, layers.has("sites") ? coreSites : []);
    document.body.dataset.ready = "true";
  }

  #clear() {
    const [context, { width, height }] = [this.#context, this.#camera];
    const density = Math.min(2, devicePixelRatio);
    const size = { width: Math.round(width * density), height: Math.round(height * density) };
    if (context.canvas.width !== size.width || context.canvas.height !== size.height)
      Object.assign(context.canvas, size);
    context.setTransform(density, 0, 0, density, 0, 0);
    context.lineJoin = "round";
    context.fillStyle = "#05070f";
    context.fillRect(0, 0, width, height);
  }
}
