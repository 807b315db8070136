// D1's rows as the values that the other modules take. index.d.mts.template declares them, beside the rows' types.
import { systemFields } from "./system-fields.mjs";

/** @import { GameEvent } from "./overlay.mjs" */

/** @param {Record<string, string | number>} row */
export function systemFromRow(row) {
  /** @type {Record<string, any>} */
  const system = {};
  for (const { column, group, key, kind, absent } of systemFields) {
    const cell = row[column] ?? absent ?? lacking(column, "systems_full");
    const value = kind === "list" ? JSON.parse(String(cell)) : kind === "flag" ? Boolean(cell) : cell;
    (group ? (system[group] ??= {}) : system)[key] = value;
  }
  return system;
}

/** @param {Record<string, string | number>} row @returns {GameEvent} */
export function eventFromRow(row) {
  /** @type {(column: string) => any} */
  const cell = (column) => row[column] ?? lacking(column, "events");
  return {
    id: cell("id"),
    site: { galaxy: BigInt(cell("galaxy")), x: BigInt(cell("x")), y: BigInt(cell("y")), z: BigInt(cell("z")) },
    time: cell("time"),
    kind: cell("kind").toUpperCase(),
    target: cell("target").toUpperCase(),
    body: cell("body"),
    amount: cell("amount"),
    name: cell("name"),
    settlers: Number(row.settlers ?? 0),
  };
}

/** @param {string} column @param {string} table @returns {never} */
function lacking(column, table) {
  throw new TypeError(`The row has no column ${column}. Select all the columns of ${table}.`);
}
