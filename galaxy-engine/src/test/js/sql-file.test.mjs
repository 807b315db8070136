// galaxy-d1 learns what a file does from the wording of its SQL. Here SQLite applies each file, and says what it did.
// Run by LoaderIT. Each of HISTORIES is the folders that one database takes in turn.
import assert from "node:assert/strict";
import { readdirSync } from "node:fs";
import { basename, join } from "node:path";
import { DatabaseSync } from "node:sqlite";
import { test } from "node:test";
import { describeFile, readSql } from "../../main/resources/dev/oikumene/artifact/npm/bin/sql-file.mjs";

const filesIn = (folder) =>
  readdirSync(folder, { recursive: true })
    .filter((name) => name.endsWith(".sql"))
    .sort()
    .map((name) => join(folder, name));

const column = (db, sql) =>
  db
    .prepare(sql)
    .all()
    .flatMap((row) => Object.values(row));

function rowOf(db, table, where = "1", ...values) {
  const exists = column(db, "SELECT name FROM sqlite_master").includes(table);
  return exists ? db.prepare(`SELECT * FROM ${table} WHERE ${where}`).get(...values) : undefined;
}

/** What the database has on record of a subject. */
function recordOf(db, { prefix, world, part }) {
  if (world) {
    const row = rowOf(db, `${prefix}worlds`, "world_id = ? AND product = ?", world, part);
    const ended = row?.complete || row?.content_hash === "retired";
    return ended ? { outcome: { hash: row.content_hash } } : row && { working: row.content_hash, step: row.step };
  }
  const [galaxy, progress] = [rowOf(db, `${prefix}galaxy`), rowOf(db, `${prefix}galaxy_progress`)];
  if (progress) return { working: progress.script, step: progress.step };
  return galaxy && { outcome: { version: galaxy.version, hash: galaxy.content_hash, metadata: galaxy.metadata } };
}

const indexedIn = (db) => column(db, "SELECT tbl_name FROM sqlite_master WHERE type = 'index' AND sql NOT NULL");

/** Whether a file has rows for the tables of later schemas, which a database of the same content may lack. */
function backfills(db, path, prefix) {
  const later = ["costmap_chunks", "system_extras", "system_extras_packed"].map((table) => prefix + table);
  if (!rowOf(db, later[0])) return false;
  db.exec("BEGIN");
  for (const table of later) db.exec(`DELETE FROM ${table}`);
  db.exec(readSql(path));
  const filled = later.some((table) => rowOf(db, table));
  db.exec("ROLLBACK");
  return filled;
}

for (const [name, folders] of Object.entries(JSON.parse(process.env.HISTORIES))) {
  test(`each file does what it is read to do: ${name}`, () => {
    const db = new DatabaseSync(":memory:");
    for (const folder of folders) {
      const files = filesIn(folder).map(describeFile);
      const hadIndexes = indexedIn(db).length;
      assert.ok(files.length > 0, folder);
      for (const { path, subject, step, outcome } of files) {
        const before = subject && recordOf(db, subject);
        db.exec(`BEGIN; ${readSql(path)} COMMIT;`);
        if (basename(path).startsWith("0000_worlds_check_")) continue;
        assert.ok(subject, `${path} has no subject`);
        if (step === 1) {
          assert.equal(subject.baseline && before ? subject.baseline : undefined, before?.outcome.hash, path);
          assert.equal(subject.creates, !before, path);
        }
        if (step === 0) continue;
        assert.deepEqual(recordOf(db, subject), outcome ? { outcome } : { working: subject.working, step }, path);
        const schema = rowOf(db, `${subject.prefix}galaxy_schema`, "part = ?", subject.part)?.version ?? 1;
        assert.equal(subject.schema, schema, path);
      }
      if (hadIndexes) continue;
      assert.deepEqual(new Set(files.flatMap((file) => file.indexed)), new Set(indexedIn(db)), folder);
      for (const { path, subject, ...file } of files.filter((file) => !file.subject.world)) {
        assert.equal(file.backfills, backfills(db, path, subject.prefix), path);
      }
    }
  });
}
