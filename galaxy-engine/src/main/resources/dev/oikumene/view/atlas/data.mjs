// Unpacks what AtlasData.java packed. A system is its index, in coordinate order.
import { CostMap } from "../../artifact/runtime/runtime.mjs";
import { byId } from "../page/dom.mjs";
import { recall } from "./memory.mjs";

/** @typedef {{key: string, meaning: string, bytes: number, labels?: string[], several?: boolean}} Field */

/**
 * @typedef {object} Header
 * @property {string} version
 * @property {Field[]} fields
 * @property {number} capital
 * @property {Record<string, string>} parameters
 * @property {number} openCells
 * @property {{gridOriginX: number, gridOriginY: number, gridWidth: number, gridHeight: number, minCost: number, maxCost: number}} grid
 * @property {{x: number, y: number, armRadius: number, radius: number}} frame
 * @property {string[]} classes
 * @property {string[]} classColours
 * @property {string[]} tradeCodes
 * @property {string[]} starTypes
 * @property {string[]} planetTypes
 * @property {Record<string, {first: number, phrases: string[]}>} words
 * @property {string[]} names
 */

const ID_LENGTH = 36;

/** @param {string} name */
export function text(name) {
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
  return recall(name, [text(name)], () => {
    const view = unpack(name);
    return Array.from({ length: view.byteLength / size }, (_, index) => read(view, index * size));
  });
}

/** @type {Header} */
export const header = JSON.parse(text("header"));
export const names = header.names;
const ids = text("ids");

function columns() {
  const packed = unpack("systems");
  /** @type {Record<string, Float64Array>} */
  const all = {};
  let at = 0;
  for (const { key, bytes } of header.fields) {
    const values = (all[key] = new Float64Array(names.length));
    for (let system = 0; system < values.length; system++, at += bytes) {
      values[system] = bytes === 1 ? packed.getInt8(at) : bytes === 4 ? packed.getInt32(at) : packed.getFloat64(at);
    }
  }
  return all;
}

/** A column for each field, by its key in a system's file. */
export const systems = recall("systems", [text("systems")], columns);

/** A field's value as text. @param {Field} field @param {number} system */
export function textOf({ key, labels, several }, system) {
  const value = systems[key][system];
  if (!labels) return String(value);
  return several ? labels.filter((_, bit) => (value >> bit) & 1).join(", ") : labels[value];
}

/** The choices of a field, as a system's file spells them. @param {string} key */
export function labelsOf(key) {
  return header.fields.find((field) => field.key === key)?.labels ?? [];
}

export const HAZARDS = labelsOf("hazards");

/** @param {number} system */
export function hazardsOf(system) {
  return HAZARDS.filter((_, bit) => (systems.hazards[system] >> bit) & 1);
}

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

export const costMapPng = recall("png", [text("costmap")], () => new Uint8Array(unpack("costmap").buffer));
export const costMap = await recall("costMap", [costMapPng, JSON.stringify(header.grid)], () =>
  CostMap.decode(costMapPng, header.grid),
);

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

/** A digit of a system's profile as a phrase. @param {string} aspect @param {number} system */
export function inWords(aspect, system) {
  const { first, phrases } = header.words[aspect];
  return phrases[Math.max(0, Math.min(phrases.length - 1, systems[aspect][system] - first))];
}
