import { chart, outline } from "./chart.mjs";

const PIXELS_AT_ZOOM_ZERO = 512;
/** @type {Record<string, [font: string, colour: string]>} */
const LETTERING = {
  realm: ["bold", "#2a1a2e"],
  province: ["bold", "#33261c"],
  ridge: ["italic", "#4a3320"],
  lake: ["italic", "#14466e"],
  river: ["italic", "#14466e"],
  location: ["", "#1c1c1c"],
  road: ["italic", "#6a2c14"],
};
/** @type {Record<string, string>} */
const SIGNS = { capital: "★", town: "■", port: "◆", peak: "▲", pass: "×", marsh: "≈" };

/**
 * Draws water, roads and borders, with more detail the closer the camera is.
 * @param {CanvasRenderingContext2D} pen @param {import("../page/camera.mjs").Camera} camera @param {string} view
 */
export function drawLines(pen, camera, view) {
  const first = camera.pointAt(0, 0);
  const last = camera.pointAt(camera.width, camera.height);
  const cellPixels = (camera.scale * chart.extent) / (32 << chart.levels);
  /** @param {(import("./chart.mjs").Area | import("./chart.mjs").Line)[]} things @param {string} colour */
  const stroke = (things, colour, pixels = 1, filled = false) => {
    Object.assign(pen, { strokeStyle: colour, fillStyle: colour, lineWidth: pixels / camera.scale });
    for (const { path, west, east, north, south } of things.map(outline)) {
      if (east < first.x || west > last.x || south < -first.y || north > -last.y) continue;
      if (filled) pen.fill(path, "evenodd");
      pen.stroke(path);
    }
  };
  /** @param {import("./chart.mjs").Line[]} lines @param {number} rank */
  const ranked = (lines, rank) => lines.filter((line) => line.rank === rank);

  pen.save();
  pen.transform(camera.scale, 0, 0, camera.scale, camera.left(0), camera.top(0));
  Object.assign(pen, { lineJoin: "round", lineCap: "round" });
  for (let order = 1; order < 12; order++) {
    const pixels = 0.3 * (order + 0.5) * Math.sqrt(cellPixels);
    if (pixels > 0.5) stroke(ranked(chart.rivers, order), chart.water, pixels);
  }
  stroke(chart.lakes, chart.water, 1, true);
  if (view === "political") {
    if (cellPixels > 2) stroke(chart.locations, "#30283826");
    stroke(chart.provinces, "#30283866", Math.min(1.4, cellPixels));
    stroke(chart.realms, "#302838", 2);
  }
  stroke(chart.masses, "#1d3b52", Math.max(1, cellPixels / 4));
  if (cellPixels > 3) stroke(ranked(chart.roads, 1), "#7a452880", 0.8);
  if (cellPixels > 1.5) stroke(ranked(chart.roads, 2), "#7a4528b0", 1.1);
  stroke(ranked(chart.roads, 3), "#9c3a1c", Math.min(2.2, 0.8 + cellPixels / 3));
  pen.restore();
}

/** @param {CanvasRenderingContext2D} pen @param {import("../page/camera.mjs").Camera} camera */
export function drawNames(pen, camera) {
  const zoom = Math.log2((camera.scale * chart.extent) / PIXELS_AT_ZOOM_ZERO);
  Object.assign(pen, {
    textAlign: "center",
    textBaseline: "middle",
    lineJoin: "round",
    lineWidth: 3,
    strokeStyle: "#fffaf0b0",
  });
  /** @param {string} text @param {import("./chart.mjs").Point} position @param {string} font @param {string} colour */
  const write = (text, [x, y], font, colour, offset = 0, widest = 99) => {
    const [left, top] = [camera.left(x), camera.top(-y) + offset];
    if (left < -widest || left > camera.width + widest || top < -20 || top > camera.height + 20) return;
    Object.assign(pen, { font: `${font} Georgia, serif`, fillStyle: colour });
    pen.strokeText(text, left, top, widest);
    pen.fillText(text, left, top, widest);
  };
  const labels = chart.labels.filter((label) => label.minZoom <= Math.max(0, zoom));
  const shown = new Set(labels.map((label) => label.kind));
  /** @param {import("./chart.mjs").Label} label */
  const wild = ({ kind, subject }) => kind === "location" && chart.locations[subject - 1].settlement === "none";
  for (const label of labels)
    if (label.kind === "location" && !wild(label)) write("•", label.position, "14px", "#1c1c1c");
  for (const { kind, position } of chart.features) {
    const visible = kind === "capital" || shown.has(kind === "town" ? "province" : "location");
    if (visible && kind in SIGNS) write(SIGNS[kind], position, kind === "capital" ? "18px" : "11px", "#2a1a14");
  }
  for (const label of labels) {
    const { text, position, offset, pixels } = label;
    const [font, colour] = LETTERING[wild(label) ? "ridge" : label.kind];
    write(text, position, `${font} ${pixels}px`, colour, offset, 0.64 * pixels * text.length);
  }
}
