// What the sample Worker asks of D1, with a default galaxy. Run by SampleWorkerIT; the tests run in order.
import assert from "node:assert/strict";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { after, test } from "node:test";
import { pathToFileURL } from "node:url";
import { bundle, serve, typicalRequests } from "./worker-rig.mjs";

const file = (name) => join(process.env.GALAXY_TEST_FOLDER, name);
const installed = file("node_modules/my-game-data");
const { miniflare, sqlite } = await serve(installed, file("d1"));
const systems = sqlite.prepare("SELECT id, x, y, is_oikumene FROM systems").all();
const oikumene = systems.filter((system) => system.is_oikumene);

after(() => {
  sqlite.close();
  return miniflare.dispose();
});

async function call(path, init) {
  const response = await miniflare.dispatchFetch(`http://worker${path}`, init);
  const text = await response.text();
  assert.ok(response.ok, `${path}: ${text}`);
  return { body: JSON.parse(text), rows: parseInt(response.headers.get("D1-Rows-Read")) };
}

function nearest(centre, radius = 40, limit = 50) {
  const squared = ({ x, y }) => (x - centre.x) ** 2 + (y - centre.y) ** 2;
  return systems
    .filter((system) => system !== centre && squared(system) <= radius * radius)
    .sort((a, b) => squared(a) - squared(b) || a.x - b.x || a.y - b.y)
    .slice(0, limit)
    .map(({ id }) => id);
}

const idsIn = (body) => body.systems.map(({ id }) => id);

test("a default /nearby reads at most 700 rows anywhere in the Oikumene", async (t) => {
  const counts = [];
  for (const centre of oikumene) {
    const { body, rows } = await call(`/systems/${centre.id}/nearby`);
    assert.deepEqual(idsIn(body), nearest(centre));
    assert.ok(rows >= body.systems.length && rows <= 700, `${rows} rows at ${centre.id}`);
    counts.push(rows);
  }
  counts.sort((a, b) => a - b);
  t.diagnostic(`median ${counts[counts.length >> 1]}, most ${counts.at(-1)}`);
});

test("/nearby is right in the core and on the rim, for any radius and limit", async () => {
  const outward = systems.toSorted((a, b) => Math.hypot(a.x, a.y) - Math.hypot(b.x, b.y));
  for (const centre of [outward[0], outward[6000], outward.at(-1)]) {
    for (const radius of [0, 1, 5, 12.3, 100]) {
      for (const limit of [0, 1, 500]) {
        const { body } = await call(`/systems/${centre.id}/nearby?radius=${radius}&limit=${limit}`);
        assert.deepEqual(idsIn(body), nearest(centre, radius, limit));
      }
    }
  }
});

test("only an isolate's first journey reads the routes, and no other request scans a table", async () => {
  const MOST_ROWS = {
    "/systems?name=": 25,
    "/systems/ID/nearby": 700,
    "/journey": 30,
    "/explore": 70,
    "/frontier": 0,
    "/journey?period=": 100,
    "/voyage": 700,
    "/value": 20,
    "/transfers": 30,
    "/colonies": 15,
    "/jump": 0,
  };
  const { rows } = await call(`/journey?from=${oikumene[0].id}&to=${oikumene[1].id}`);
  assert.ok(rows > 1000 && rows < 35_000, `${rows} rows`);
  const typical = new Map(typicalRequests(sqlite, 10));
  // The first valuation builds its index.
  await call(...typical.get("/value").pop());
  for (const [route, requests] of typical) {
    for (const request of requests) {
      const { rows } = await call(...request);
      assert.ok(rows <= (MOST_ROWS[route] ?? 10), `${rows} rows for ${request[0]}`);
    }
  }
});

test("a journey reads no routes while an upgrade runs", async () => {
  const { content_hash } = sqlite.prepare("SELECT content_hash FROM galaxy").get();
  sqlite.exec("UPDATE galaxy SET complete = 0, content_hash = 'next'");
  const response = await miniflare.dispatchFetch(`http://worker/journey?from=${oikumene[0].id}&to=${oikumene[1].id}`);
  sqlite.prepare("UPDATE galaxy SET complete = 1, content_hash = ?").run(content_hash);
  assert.match((await response.json()).error, /being upgraded/);
  assert.ok(Number(response.headers.get("D1-Rows-Read")) < 30);
});

test("exploring needs no PNG", async () => {
  sqlite.exec("DELETE FROM costmap");
  const centre = systems.find((system) => !system.is_oikumene);
  await call(`/explore?player=new&from=${centre.id}&to=${nearest(centre)[0]}`, { method: "POST" });
});

test("/nearby sees at once a system that the game adds", async () => {
  const [centre] = oikumene;
  const columns = sqlite
    .prepare("SELECT name FROM pragma_table_info('systems')")
    .all()
    .map(({ name }) => name);
  const free = [1, 2, 3, 4].find((east) => !systems.some(({ x, y }) => x === centre.x + east && y === centre.y));
  const own = { id: "'mine'", name: "'My own'", x: `x + ${free}` };
  sqlite
    .prepare(`INSERT INTO systems SELECT ${columns.map((name) => own[name] ?? name)} FROM systems WHERE id = ?`)
    .run(centre.id);
  assert.ok(idsIn((await call(`/systems/${centre.id}/nearby`)).body).includes("mine"));
});

test("an import gives 503 at whichever query it begins, and no other error does", async () => {
  writeFileSync(file("worker.mjs"), bundle(installed));
  const { default: worker } = await import(pathToFileURL(file("worker.mjs")));
  const d1 = await miniflare.getD1Database("DB");
  const [from] = oikumene;
  const to = nearest(from, 40, 500).find((id) => !oikumene.some((system) => system.id === id));
  // Local D1 has no imports, so its error is made here.
  const explore = (batches, message) => {
    const batch = async (statements) => {
      if (batches-- <= 0) throw new Error(`D1_ERROR: ${message}`);
      return d1.batch(statements);
    };
    const request = new Request(`http://worker/explore?player=late&from=${from.id}&to=${to}`, { method: "POST" });
    return worker.fetch(request, { DB: { prepare: (sql) => d1.prepare(sql), batch } });
  };
  let batches = 0;
  for (
    let response;
    !(response = await explore(batches, "Currently processing a long-running import.")).ok;
    batches++
  ) {
    assert.deepEqual([response.status, response.headers.get("Retry-After")], [503, "10"]);
    await assert.rejects(explore(batches, "disk I/O error"), /disk/);
  }
  assert.ok(batches >= 3);
});
