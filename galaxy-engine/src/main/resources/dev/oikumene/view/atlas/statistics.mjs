import { header, names, routes, systems } from "./data.mjs";
import { element, figure, table } from "../page/dom.mjs";

const BAR_PIXELS = 46;
const COST_BARS = 8;

/** @param {string} title @param {ArrayLike<number>} values whole numbers @param {number} step what one bar spans */
function histogram(title, values, step = 1) {
  /** @type {Map<number, number>} */
  const counts = new Map();
  for (const value of Array.from(values)) counts.set(value, (counts.get(value) ?? 0) + 1);
  const [least, most, tallest] = [Math.min(...counts.keys()), Math.max(...counts.keys()), Math.max(...counts.values())];
  const chart = element("div", { className: "histogram" });
  for (let value = least; value <= most; value++) {
    const count = counts.get(value) ?? 0;
    const bar = element("i");
    bar.style.height = `${Math.ceil((count / tallest) * BAR_PIXELS)}px`;
    chart.append(element("div", { title: `${figure(value * step)}: ${figure(count)}` }, bar, figure(value * step)));
  }
  return counts.size ? [element("h3", {}, title), chart] : [];
}

export function statistics() {
  const inhabited = (/** @type {Float64Array} */ values) =>
    values.filter((_, system) => systems.population[system] > 0);
  const dearest = routes.reduce((most, route) => Math.max(most, route.cost), 1);
  const unit = 10 ** Math.floor(Math.log10(dearest / COST_BARS));
  const step = Math.ceil(dearest / COST_BARS / unit) * unit;
  const { gridWidth, gridHeight } = header.grid;
  return [
    element("h3", {}, "Counts"),
    table([
      ["version", header.version],
      ["systems", figure(names.length)],
      ...header.classes.map(
        (label, kind) =>
          /** @type {[string, string]} */ ([
            label,
            figure(systems.classification.filter((own) => own === kind).length),
          ]),
      ),
      ["routes", figure(routes.length)],
      ["map", `${gridWidth} × ${gridHeight}`],
      ["open space", `${((100 * header.openCells) / gridWidth / gridHeight).toFixed(1)}%`],
    ]),
    ...histogram("Density penalty", systems.environmentPenalty),
    ...histogram("Environment", systems.environment),
    ...histogram("Resources", systems.resources),
    ...histogram("Technology, where inhabited", inhabited(systems.technology)),
    ...histogram("Population, where inhabited", inhabited(systems.population)),
    ...histogram("Size", systems.size),
    ...histogram("Atmosphere", systems.atmosphere),
    ...histogram("Temperature", systems.temperature),
    ...histogram("Hydrography", systems.hydrography),
    ...histogram(
      "Route cost, from",
      routes.map((route) => Math.floor(route.cost / step)),
      step,
    ),
    element("h3", {}, "Parameters"),
    table(Object.entries(header.parameters)),
  ];
}
