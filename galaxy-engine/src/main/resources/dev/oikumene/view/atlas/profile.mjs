// The panel that describes the chosen system, and the way to a second one.
import { RouteNetwork } from "../../artifact/runtime/runtime.mjs";
import { authoredKeys, isAdded, isAuthored, notesOf, tagsOf } from "./canon.mjs";
import { hazardsOf, header, idOf, inWords, names, partners, routes, systems, textOf, withId } from "./data.mjs";
import { choice, counted, element, figure } from "../page/dom.mjs";
import { routesOf } from "./lanes.mjs";
import { orbits } from "./orbits.mjs";

const MOST_KEYS_NAMED = 8;

/** @type {RouteNetwork<{originId: string, destinationId: string, cost: number}> | undefined} */
let network;

/** @param {string} heading @param {...string} phrases */
function section(heading, ...phrases) {
  return [element("h3", {}, heading), element("p", {}, phrases.join(", "))];
}

/** @param {number} system */
export function heading(system) {
  const kind = (system === header.capital ? "capital of the " : "") + header.classes[systems.classification[system]];
  return [
    element("h2", {}, names[system]),
    element("p", { className: "quiet" }, `${kind}, at (${systems.x[system]}, ${systems.y[system]})`),
    ...authorship(system),
  ];
}

/** @param {number} system */
function authorship(system) {
  const [keys, tags, notes] = [authoredKeys(system), tagsOf(system), notesOf(system)];
  const what = keys.length > MOST_KEYS_NAMED ? `${keys.length} fields` : keys.join(", ");
  const phrases = [...(isAdded(system) ? ["Added by canon."] : []), ...(what ? [`Authored: ${what}.`] : [])];
  return [
    ...(isAuthored(system) ? [element("p", { id: "authorship", className: "authored" }, phrases.join(" "))] : []),
    ...(tags.length
      ? [element("p", { id: "tags", className: "tags" }, ...tags.map((tag) => element("span", {}, tag)))]
      : []),
    ...(notes ? [element("p", { id: "notes" }, notes)] : []),
  ];
}

/** @param {number} system */
function allFields(system) {
  const authored = authoredKeys(system);
  const rows = header.fields.map((field) =>
    element(
      "tr",
      { title: field.meaning, className: authored.includes(field.key) ? "authored" : "" },
      element("th", { scope: "row" }, field.key),
      element("td", {}, textOf(field, system) || "none"),
    ),
  );
  return element("details", { id: "fields" }, element("summary", {}, "All fields"), element("table", {}, ...rows));
}

/** @param {number} system @param {(system: number) => void} visit */
export function profile(system, visit) {
  const say = (/** @type {string} */ aspect) => inWords(aspect, system);
  const codes = header.tradeCodes.filter((_, code) => (systems.tradeCodes[system] >> code) & 1);
  const traders = partners.filter(({ from }) => from === system);
  /** @type {HTMLElement[]} */
  const parts = [
    ...section("Main world", say("size"), say("atmosphere"), say("temperature"), say("hydrography")),
    ...section(
      "Environment",
      say("environment"),
      say("resources"),
      counted(systems.neighborCount[system], "neighbour"),
    ),
  ];
  const hazards = hazardsOf(system);
  if (hazards.length) parts.push(...section("Hazards", ...hazards));
  if (systems.population[system] > 0) {
    parts.push(
      ...section("People", say("population"), say("starport"), say("technology")),
      ...section("Society", say("government"), counted(systems.factions[system], "faction"), say("lawLevel")),
      ...section(
        "Economy",
        `income ${figure(systems.perCapitaIncome[system])} a head`,
        `trade number ${systems.worldTradeNumber[system]}`,
        counted(routesOf(system).length, "known route"),
      ),
    );
  } else if (routesOf(system).length) {
    parts.push(...section("Routes", counted(routesOf(system).length, "known route")));
  }
  parts.push(element("p", { className: "tags" }, ...codes.map((code) => element("span", {}, code))));
  parts.push(...orbits(system));
  if (traders.length) {
    const items = traders.map(({ to, volume, legs }) =>
      choice(names[to], `volume ${volume}, ${counted(legs, "leg")}`, () => visit(to)),
    );
    parts.push(element("h3", {}, "Trade partners"), element("ul", { id: "partners" }, ...items));
  }
  return [...parts, allFields(system), element("p", { className: "quiet" }, idOf(system))];
}

/** @param {number} from @param {number} to @param {{cost: number, path: unknown[]}} direct */
export function journey(from, to, direct) {
  const box = element(
    "div",
    { id: "journey" },
    element("p", {}, `To ${names[to]}: cost `, element("strong", {}, figure(direct.cost))),
    element("p", { className: "quiet" }, `The cheapest path, in ${counted(direct.path.length - 1, "step")}.`),
  );
  if (routesOf(to).length && routesOf(from).length) {
    network ??= new RouteNetwork(
      routes.map((route) => ({ originId: idOf(route.from), destinationId: idOf(route.to), cost: route.cost })),
    );
    const known = network.planJourney(idOf(from), idOf(to));
    const stops = known?.legs.slice(0, -1).map((leg) => names[withId(leg.toId)]) ?? [];
    if (known)
      box.append(
        element(
          "p",
          { className: "quiet" },
          `By known routes: ${figure(known.cost)}${stops.length ? `, via ${stops.join(", ")}` : ""}.`,
        ),
      );
  }
  return box;
}
