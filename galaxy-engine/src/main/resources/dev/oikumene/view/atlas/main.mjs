import { readAddress, writeAddress } from "./address.mjs";
import { Camera } from "../page/camera.mjs";
import { showControls } from "./controls.mjs";
import { copyButton } from "./copy.mjs";
import { costMap, header, names, positionOf } from "./data.mjs";
import { byId, counted, element, figure } from "../page/dom.mjs";
import { listen } from "../page/gestures.mjs";
import { takeOver } from "./memory.mjs";
import { Painter } from "./painter.mjs";
import { heading, journey, profile } from "./profile.mjs";
import { offerSearch } from "./search.mjs";
import { siteAt, siteProfile } from "./sites.mjs";
import { statistics } from "./statistics.mjs";
import { coreSites } from "./travel.mjs";

const VISIT_SCALE = 14;
const CLOSEST_SCALE = 120;
/** Browsers limit how often a page may rewrite its address. */
const ADDRESS_DELAY_MS = 150;

// First, since the last galaxy leaves its view in the address.
const signal = takeOver();
const canvas = /** @type {HTMLCanvasElement} */ (byId("map"));
const panel = byId("profile");
const { settings } = readAddress();
const camera = new Camera(header.grid, CLOSEST_SCALE, changed);
const painter = new Painter(canvas, camera, settings);
const isPhone = () => matchMedia("(max-width: 700px)").matches;
let addressTimer = 0;
let awaitingDestination = false;

function changed() {
  painter.request();
  clearTimeout(addressTimer);
  addressTimer = setTimeout(() => writeAddress(settings, camera), ADDRESS_DELAY_MS);
}

function restyle() {
  painter.restyle();
  byId("shown").textContent = `${figure(painter.shown.length)} of ${counted(names.length, "system")}`;
  changed();
}

/** @param {number} from @param {number} to */
function choose(from, to = -1) {
  Object.assign(settings, { from, to });
  awaitingDestination = false;
  const direct = to < 0 ? null : costMap.findRoute(positionOf(from), positionOf(to));
  painter.path = direct?.path ?? null;
  panel.hidden = from < 0;
  delete panel.dataset.site;
  if (from >= 0) {
    const ask = element("button", { id: "route-from" }, "Find a path from here");
    ask.onclick = () => {
      awaitingDestination = true;
      ask.ariaPressed = "true";
      ask.textContent = "Now pick or search for the destination";
    };
    panel.replaceChildren(
      closeButton(),
      ...heading(from),
      ...(direct ? [journey(from, to, direct)] : []),
      ask,
      ...copyButton(from),
      ...profile(from, visit),
    );
    panel.scrollTop = 0;
  }
  changed();
}

function closeButton() {
  return element("button", { className: "close", ariaLabel: "Close", onclick: () => choose(-1) }, "×");
}

/** @param {import("./sites.mjs").CoreSite} site */
function showSite(site) {
  choose(-1);
  panel.replaceChildren(closeButton(), ...siteProfile(site, settings.period));
  panel.dataset.site = site.name;
  panel.hidden = false;
}

/** Brings one or two systems into the part of the window that no panel covers. @param {number} one @param {number} other */
function frame(one, other) {
  const [from, to] = [positionOf(one), positionOf(other)];
  const [width, height] = isPhone()
    ? [camera.width * 0.7, camera.height * 0.3]
    : [camera.width * 0.42, camera.height * 0.7];
  const scale = Math.min(
    Math.max(camera.scale, VISIT_SCALE),
    width / Math.abs(from.x - to.x),
    height / Math.abs(from.y - to.y),
  );
  camera.glide({
    x: (from.x + to.x) / 2,
    y: (from.y + to.y) / 2 - (isPhone() ? (camera.height * 0.14) / scale : 0),
    scale,
  });
}

/** @param {number} system */
function visit(system) {
  if (awaitingDestination) choose(settings.from, system);
  else choose(system);
  frame(settings.from, system);
}

function followAddress() {
  const address = readAddress();
  Object.assign(settings, address.settings);
  showControls(settings, restyle);
  restyle();
  choose(settings.from, settings.to);
  camera.jump(address.view ?? camera.whole);
  if (!address.view && settings.from >= 0) frame(settings.from, settings.to < 0 ? settings.from : settings.to);
}

/** Follows the address, and leaves the panel as the last galaxy's reader had it. */
function resume() {
  const site = coreSites.find(({ name }) => name === panel.dataset.site);
  const [{ scrollTop }, unfolded] = [panel, panel.querySelector("details[open]") !== null];
  followAddress();
  if (site) showSite(site);
  panel.querySelector("details")?.toggleAttribute("open", unfolded);
  panel.scrollTop = scrollTop;
}

function showStatistics() {
  const box = /** @type {HTMLDetailsElement} */ (byId("statistics"));
  while (box.children.length > 1) box.lastChild?.remove();
  if (box.open) box.append(...statistics());
}

listen(
  canvas,
  camera,
  (left, top, second) => {
    const system = painter.pick(left, top);
    const site = settings.layers.has("sites") ? siteAt(camera, left, top) : undefined;
    if (settings.from >= 0 && (second || awaitingDestination)) {
      if (system >= 0) choose(settings.from, system);
    } else if (site) showSite(site);
    else choose(system);
  },
  signal,
);
offerSearch(visit, signal);
byId("zoom-in").onclick = () => camera.glide(camera.zoomed(2));
byId("zoom-out").onclick = () => camera.glide(camera.zoomed(0.5));
byId("home").onclick = () => camera.glide(camera.whole);
byId("statistics").ontoggle = showStatistics;
if (isPhone() && !document.body.dataset.ready) byId("view").removeAttribute("open");
addEventListener("keydown", (event) => event.key === "Escape" && choose(-1), { signal });
addEventListener("hashchange", followAddress, { signal });
addEventListener(
  "resize",
  () => {
    Object.assign(camera, { width: innerWidth, height: innerHeight });
    changed();
  },
  { signal },
);
signal.onabort = () => {
  camera.stop();
  painter.stop();
  clearTimeout(addressTimer);
  writeAddress(settings, camera);
};
showStatistics();
resume();
