import { Failure } from "./failure.mjs";

/**
 * @typedef {import("./scripts.mjs").Script} Script
 * @typedef {import("./wrangler.mjs").Row} Row
 *
 * @typedef {object} Held what a database has of the galaxy, or of one product of one world
 * @property {string} prefix
 * @property {string} world
 * @property {string} part
 * @property {string} hash
 * @property {number} schema
 * @property {string} [version]
 * @property {string} [metadata]
 * @property {Unfinished} [unfinished]
 *
 * @typedef {object} Unfinished
 * @property {string} working
 * @property {number} step the last that was applied
 * @property {boolean} upgrading
 * @property {string} [target] of a galaxy
 *
 * @typedef {{ held: Held[], otherPrefixes: string[] }} Holdings
 */

export const RETIRED = "retired";

const TABLES = "SELECT lower(name) AS name FROM sqlite_master WHERE type = 'table'";

/**
 * Asking for a table that is not there fails the whole call, and each call costs seconds. So this first asks for those
 * of a finished load, and looks which there are only if that fails.
 *
 * @param {import("./wrangler.mjs").Wrangler} wrangler
 * @param {Script[]} scripts
 * @returns {Promise<Holdings>}
 */
export async function readHoldings(wrangler, scripts) {
  const prefixes = [...new Set(scripts.map((script) => script.prefix.toLowerCase()))];
  const expected = scripts.flatMap(({ prefix, world, schema }) =>
    [...(world ? ["worlds"] : ["galaxy", "galaxy_progress"]), ...(schema > 1 ? ["galaxy_schema"] : [])].map(
      (table) => prefix.toLowerCase() + table,
    ),
  );
  let found = await read(wrangler, [...new Set(expected)]).catch((error) => {
    if (error instanceof Failure && error.message.includes("no such table")) return read(wrangler, []);
    throw error;
  });
  const ours = prefixes.flatMap((prefix) => bookkeeping(prefix, found.names));
  if (ours.some((table) => !found.rows.has(table))) found = await read(wrangler, ours);

  /** @param {string} table */
  const rowsOf = (table) => (ours.includes(table) && found.rows.get(table)) || [];
  return {
    held: prefixes.flatMap((prefix) => heldUnder(prefix, (table) => rowsOf(prefix + table))),
    otherPrefixes: found.names
      .flatMap((name) => name.match(/^(\w*)galaxy_guard$/)?.[1] ?? [])
      .filter((prefix) => !prefixes.includes(prefix)),
  };
}

/**
 * @param {Held[]} held
 * @param {{ prefix: string, world: string, part: string }} subject
 */
export function heldOf(held, { prefix, world, part }) {
  return held.find((it) => it.prefix === prefix.toLowerCase() && it.world === world && it.part === part);
}

/**
 * @param {import("./wrangler.mjs").Wrangler} wrangler
 * @param {string[]} tables
 */
async function read(wrangler, tables) {
  const selects = tables.map(
    (table) => `SELECT * FROM ${table} WHERE EXISTS (${TABLES} AND name LIKE '%${guardOf(table)}')`,
  );
  const [names, ...rows] = await wrangler.query([TABLES, ...selects]);
  return { names: names.map((row) => String(row.name)), rows: new Map(tables.map((table, at) => [table, rows[at]])) };
}

/**
 * Without its guard, a table of such a name is the game's own, and may be large.
 *
 * @param {string} table
 */
function guardOf(table) {
  return table.endsWith("galaxy_schema") ? "_guard" : `${table.replace(/_progress$/, "")}_guard`;
}

/**
 * @param {string} prefix
 * @param {string[]} names
 */
function bookkeeping(prefix, names) {
  const tables = [
    ...(names.includes(`${prefix}galaxy_guard`) ? ["galaxy", "galaxy_progress", "galaxy_schema"] : []),
    ...(names.includes(`${prefix}worlds_guard`) ? ["worlds", "galaxy_schema"] : []),
  ];
  return [...new Set(tables)].map((table) => prefix + table).filter((table) => names.includes(table));
}

/**
 * @param {string} prefix
 * @param {(table: string) => Row[]} rowsOf
 * @returns {Held[]}
 */
function heldUnder(prefix, rowsOf) {
  /** @param {string} part */
  const schemaOf = (part) => rowsOf("galaxy_schema").find((row) => row.part === part)?.version ?? 1;
  const [progress = {}] = rowsOf("galaxy_progress");
  const galaxy = rowsOf("galaxy").map((row) => ({
    prefix,
    world: "",
    part: "galaxy",
    hash: row.content_hash,
    schema: schemaOf("galaxy"),
    version: row.version,
    metadata: row.metadata,
    unfinished: row.complete
      ? undefined
      : {
          working: progress.script ?? "",
          step: progress.step ?? 0,
          upgrading: Boolean(progress.baseline_hash),
          target: progress.target_hash ?? row.content_hash,
        },
  }));
  const worlds = rowsOf("worlds").map((row) => ({
    prefix,
    world: row.world_id,
    part: row.product,
    hash: row.content_hash,
    schema: schemaOf(row.product),
    unfinished:
      row.complete || row.content_hash === RETIRED
        ? undefined
        : { working: row.content_hash, step: row.step, upgrading: row.content_hash.startsWith("upgrading ") },
  }));
  return [...galaxy, ...worlds];
}
