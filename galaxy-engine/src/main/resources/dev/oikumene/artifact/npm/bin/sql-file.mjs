// A file says what it is in its guards and its last statement. Reading those, and no list beside them, also serves a
// bare folder of upgrade SQL and the worlds of an earlier release. Users' text never starts a line or holds a quote.
// So the wording of the statements below is a contract with every release's SQL, which sql-file.test.mjs holds both to.
import { Buffer } from "node:buffer";
import { readFileSync } from "node:fs";

/**
 * @typedef {object} Subject what a script loads
 * @property {string} prefix of the tables
 * @property {string} world empty for the galaxy
 * @property {string} part "galaxy", or the world's product
 * @property {string} baseline the content hash that an upgrade starts from; empty for a load
 * @property {string} working what the database's record of its progress is marked with
 * @property {boolean} creates whether it applies to a database that has none of the subject
 * @property {number} schema
 *
 * @typedef {object} Outcome what a script's last file records
 * @property {string} hash
 * @property {string} [version]
 * @property {string} [metadata]
 *
 * @typedef {object} SqlFile
 * @property {string} path
 * @property {number} size
 * @property {number} step 0 for a file that only checks
 * @property {boolean} backfills whether it has rows for a database that holds this content already
 * @property {string[]} indexed the table of each index that it creates
 * @property {Subject} [subject]
 * @property {Outcome} [outcome]
 */

const TEXT = String.raw`('[^']*'|CAST\(X'[0-9a-f]*' AS TEXT\))`;

/** @param {string} source a regular expression in which @ captures a text, and a space is any white space */
const pattern = (source) => new RegExp(source.replaceAll(" ", "\\s+").replaceAll("@", TEXT), "m");

// From the templates opening, closing and finish, in chart/sql.
const GALAXY_GUARD = pattern(String.raw`^INSERT INTO (\w*)galaxy_guard SELECT @ WHERE .*NOT IN \(@, @\);`);
const GALAXY_STEP = pattern(String.raw`^UPDATE \w*galaxy_progress SET step = (\d+) WHERE`);
const GALAXY_SCRIPT = pattern(String.raw`^ AND NOT EXISTS \(SELECT 1 FROM \w*galaxy_progress WHERE script = @`);
const GALAXY_OUTCOME = pattern(
  String.raw`^ SET format_version = \d+, version = @, seed = @, content_hash = @, costmap_hash = @, metadata = @`,
);
// From opening, load-opening, upgrade-opening, unstarted, closing and finish, in product/sql.
const WORLDS_GUARD = pattern(String.raw`^CREATE TABLE IF NOT EXISTS (\w*)worlds_guard `);
const WORLD_LOAD = pattern(String.raw`^INSERT INTO \w*worlds (?:\(.*\) )?VALUES \(@, @, @, 0, 0\)`);
const WORLD_UPGRADE = pattern(
  String.raw`^INSERT INTO \w*worlds_guard .*SELECT content_hash = @ AND .* WHERE world_id = @ AND product = @\), (\d)\) OR .* = \(@, @, @\)`,
);
const WORLD_STEP = pattern(String.raw`^UPDATE \w*worlds SET step = ([1-9]\d*)\b`);
const WORLD_OUTCOME = pattern(String.raw`^UPDATE \w*worlds SET (?:content_hash = @, step|.*\bcomplete = 1\b)`);
// From the refusal of a newer schema, the schemas, and the condition of rows that a migration needs.
const SCHEMA = pattern(String.raw`^FROM \w*galaxy_schema WHERE part = @ AND version > (\d+)`);
const INDEX = /^CREATE (?:UNIQUE )?INDEX IF NOT EXISTS \w+ ON (\w+)/gm;
const BACKFILL = /^\).* OR EXISTS \(SELECT 1 FROM \w*galaxy WHERE complete AND /m;

/** @param {string} path */
export function readSql(path) {
  return readFileSync(path, "utf8").replaceAll("\r\n", "\n");
}

/**
 * @param {string} path
 * @returns {SqlFile}
 */
export function describeFile(path) {
  const sql = readSql(path);
  const schema = Number(sql.match(SCHEMA)?.[2] ?? 1);
  return {
    path,
    size: sql.length,
    step: Number((sql.match(GALAXY_STEP) ?? sql.match(WORLD_STEP))?.[1] ?? 0),
    backfills: BACKFILL.test(sql),
    indexed: [...sql.matchAll(INDEX)].map((index) => index[1]),
    ...(ofGalaxy(sql, schema) ?? ofWorld(sql, schema)),
  };
}

/**
 * @param {string} sql
 * @param {number} schema
 */
function ofGalaxy(sql, schema) {
  const [guard, script] = [captures(sql, GALAXY_GUARD), captures(sql, GALAXY_SCRIPT)];
  if (!guard || !script) return undefined;
  const [prefix, , baseline] = guard;
  const last = captures(sql, GALAXY_OUTCOME);
  return {
    subject: { prefix, world: "", part: "galaxy", baseline, working: script[0], creates: !baseline, schema },
    outcome: last && { version: last[0], hash: last[2], metadata: last[4] },
  };
}

/**
 * @param {string} sql
 * @param {number} schema
 */
function ofWorld(sql, schema) {
  const prefix = sql.match(WORLDS_GUARD)?.[1];
  const [load, upgrade] = [captures(sql, WORLD_LOAD), captures(sql, WORLD_UPGRADE)];
  const [world, part, working] = load ?? upgrade?.slice(4) ?? [];
  if (prefix === undefined || !world) return undefined;
  const last = captures(sql, WORLD_OUTCOME);
  return {
    subject: { prefix, world, part, baseline: upgrade?.[0] ?? "", working, creates: upgrade?.[3] !== "0", schema },
    outcome: last && { hash: last[0] || working },
  };
}

/**
 * @param {string} sql
 * @param {RegExp} statement
 */
function captures(sql, statement) {
  return sql
    .match(statement)
    ?.slice(1)
    .map((group = "") =>
      group.startsWith("CAST(") ? Buffer.from(group.split("'")[1], "hex").toString() : group.replaceAll("'", ""),
    );
}

/**
 * An estimate of the rows that D1 counts as written, index entries included.
 *
 * @param {SqlFile} file
 * @param {string[]} indexed
 * @param {boolean} onlyBackfills
 */
export function rowsWritten(file, indexed, onlyBackfills) {
  let rows = file.step > 0 && !onlyBackfills ? 1 : 0;
  for (const statement of readSql(file.path).split(";\n")) {
    const [, verb, table] = statement.match(/^(INSERT INTO|UPDATE|DELETE FROM) (\w+)[^]*?VALUES\n/) ?? [];
    if (!verb) continue;
    const backfills = BACKFILL.test(statement);
    // These deletions list every key that might be there, and few are.
    const clears = verb === "DELETE FROM" && (backfills || table.endsWith("worlds_retired"));
    if (clears || (onlyBackfills && !backfills)) continue;
    rows += (statement.split("\n(").length - 1) * (1 + indexed.filter((name) => name === table).length);
  }
  return rows;
}
