import assert from "node:assert/strict";
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { Miniflare } from "miniflare";

test("D1 counts the rows and bytes that the build estimated", async (t) => {
  const workerd = new Miniflare({ modules: true, script: "export default {}", d1Databases: ["DB"], cf: false });
  t.after(() => workerd.dispose());
  const db = await workerd.getD1Database("DB");
  let rows = 0;
  let bytes = 0;
  for (const name of readdirSync(process.env.SQL).sort()) {
    const statements = readFileSync(join(process.env.SQL, name), "utf8").split(";\n").filter(Boolean);
    for (const { meta } of await db.batch(statements.map((sql) => db.prepare(sql)))) {
      rows += meta.rows_written;
      bytes = meta.size_after;
    }
  }
  t.diagnostic(`${rows} rows written, ${bytes} bytes; logged: ${process.env.LOGGED}`);

  const [, estimate, megabytes] = process.env.LOGGED.match(/about ([\d,]+) rows.* ([\d.]+) MB/);
  assert.ok(rows < 100_000);
  assert.ok(Math.abs(estimate.replaceAll(",", "") / rows - 1) < 0.01);
  assert.ok(Math.abs((megabytes * 1e6) / bytes - 1) < 0.25);
});
