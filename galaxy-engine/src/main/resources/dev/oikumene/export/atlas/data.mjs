// Unpacks what AtlasData.java packed. A system is its index, in coordinate order.
import { CostMap } from "../chart/runtime/galaxy.mjs";
import { byId } from "../html/dom.mjs";

/**
 * @typedef {object} Header
 * @property {string} version
 * @property {number} capital
 * @property {Record<string, string>} parameters
 * @property {number} openCells
 * @property {{gridOriginX: number, gridOriginY: number, gridWidth: number, gridHeight: number, minCost: number, maxCost: number}} grid
 * @property {string[]} classes
 * @property {string[]} classColours
 * @property {string[]} tradeCodes
 * @property {string[]} starTypes
 * @property {string[]} planetTypes
 * @property {Record<string, {first: number, phrases: string[]}>} words
 * @property {string[]} names
 */

const ID_LENGTH = 36;
const SYSTEM_BYTES = 33;

/** @param {string} name */
function text(name) {
  return byId(`data-${name}`).textContent ?? "";
}

/** @param {string} name */
export function unpack(name) {
  const binary = atob(text(name));
  const bytes = new Uint8Array(binary.length);
  for (let at = 0; at < bytes.length; at++) bytes[at] = binary.charCodeAt(at);
  return new DataView(bytes.buffer);
}

/** @template T @param {string} name @param {number} size @param {(view: DataView, at: number) => T} read */
function records(name, size, read) {
  const view = unpack(name);
  return Array.from({ length: view.byteLength / size }, (_, index) => read(view, index * size));
}

/** @type {Header} */
export const header = JSON.parse(text("header"));
export const names = header.names;
const ids = text("ids");
const packed = unpack("systems");

/** @param {(at: number) => number} read */
function column(read) {
  return new Int32Array(names.length).map((_, system) => read(system * SYSTEM_BYTES));
}

/** @param {number} place */
function digit(place) {
  return column((at) => packed.getInt8(at + 18 + place));
}

export const systems = {
  x: column((at) => packed.getInt32(at)),
  y: column((at) => packed.getInt32(at + 4)),
  neighbours: column((at) => packed.getInt32(at + 8)),
  codes: column((at) => packed.getInt32(at + 12)),
  income: column((at) => packed.getInt16(at + 16)),
  kind: digit(0),
  penalty: digit(1),
  technology: digit(2),
  environment: digit(3),
  resources: digit(4),
  size: digit(5),
  atmosphere: digit(6),
  temperature: digit(7),
  hydrography: digit(8),
  population: digit(9),
  starport: digit(10),
  government: digit(11),
  factions: digit(12),
  law: digit(13),
  tradeHalves: digit(14),
};

export const OIKUMENE = 0;

export const routes = records("routes", 16, (view, at) => ({
  from: view.getInt32(at),
  to: view.getInt32(at + 4),
  cost: view.getFloat64(at + 8),
}));

/** Each system's partners stand together, best first. */
export const partners = records("partners", 11, (view, at) => ({
  from: view.getInt32(at),
  to: view.getInt32(at + 4),
  volume: view.getInt8(at + 8) / 2,
  legs: view.getInt16(at + 9),
}));

export const costMapPng = new Uint8Array(unpack("costmap").buffer);
export const costMap = await CostMap.decode(costMapPng, header.grid);

/** @param {number} system */
export function idOf(system) {
  return ids.slice(system * ID_LENGTH, (system + 1) * ID_LENGTH);
}

/** The system with this id, or -1. @param {string} id */
export function withId(id) {
  const at = id.length === ID_LENGTH ? ids.indexOf(id) : -1;
  return at % ID_LENGTH === 0 ? at / ID_LENGTH : -1;
}

/** @param {number} system */
export function positionOf(system) {
  return { x: systems.x[system], y: systems.y[system] };
}

/** A digit of a system's profile as a phrase. @param {keyof typeof systems} aspect @param {number} system */
export function inWords(aspect, system) {
  const { first, phrases } = header.words[aspect];
  return phrases[Math.max(0, Math.min(phrases.length - 1, systems[aspect][system] - first))];
}
