// Run by SampleWorkerIT. The tests share one server and one database, and run in order.
import assert from "node:assert/strict";
import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import { cpSync, globSync, readdirSync, readFileSync, symlinkSync, unlinkSync, writeFileSync } from "node:fs";
import { createServer } from "node:net";
import { join } from "node:path";
import { DatabaseSync } from "node:sqlite";
import { fileURLToPath, pathToFileURL } from "node:url";
import { after, before, test } from "node:test";
import { SAMPLE } from "./worker-rig.mjs";

const file = (name) => join(process.env.GALAXY_TEST_FOLDER, name);
const json = (name) => JSON.parse(readFileSync(file(name), "utf8"));
const cwd = file("worker");
const systems = readdirSync(file("target/galaxy/systems")).map((name) => json(`target/galaxy/systems/${name}`));
const capital = json(`target/galaxy/systems/${json("target/galaxy/metadata.json").stats.capitalId}.json`);
const { routes } = json("target/galaxy/routes.json");
const expected = json("expected.json");
const frontier = expected[0].toId;
const fromCapital = (system) => Math.sqrt((system.x - capital.x) ** 2 + (system.y - capital.y) ** 2);
const PLAYER = encodeURIComponent("O'Neil; --");
const prefix = json("target/galaxy/metadata.json").config.sql.tablePrefix ?? "";
let game;
let server;
let address;

async function freePort() {
  const probe = createServer().listen(0, "127.0.0.1");
  await once(probe, "listening");
  const { port } = probe.address();
  await once(probe.close(), "close");
  return String(port);
}

before(
  async () => {
    const filter = (path) => !/node_modules|\.wrangler/.test(path);
    cpSync(SAMPLE, cwd, { recursive: true, filter });
    // What `npm install` does, without fetching the tools again.
    writeFileSync(join(cwd, "package.json"), JSON.stringify({ ...json("worker/package.json"), devDependencies: {} }));
    execFileSync("npm", ["install", "--offline", "--no-audit"], { cwd });
    game = await import(pathToFileURL(join(cwd, "node_modules/my-game-data/index.mjs")));
    const port = await freePort();
    address = `http://127.0.0.1:${port}`;
    const options = ["--local", "--ip", "127.0.0.1", "--port", port, "--inspector-port", await freePort()];
    server = spawn("wrangler", ["dev", ...options], { cwd, stdio: ["ignore", "pipe", "inherit"] });
    await new Promise((ready, fail) => {
      let log = "";
      server.stdout.on("data", (text) => (log += text).includes("Ready on") && ready());
      server.on("error", fail).on("exit", () => fail(new Error(log)));
    });
  },
  { timeout: 120_000 },
);

after(async () => {
  if (server?.kill()) await once(server, "exit");
});

async function call(status, path, method = "GET", body = undefined) {
  // Loading blocks this process for longer than the server keeps an idle connection.
  const response = await fetch(address + path, { method, body, headers: { Connection: "close" } });
  const text = await response.text();
  assert.equal(response.status, status, `${path}: ${text}`);
  return JSON.parse(text);
}

const explore = (status, from, to) => call(status, `/explore?player=${PLAYER}&from=${from}&to=${to}`, "POST");
const journey = (status, from, to, player = PLAYER) => call(status, `/journey?player=${player}&from=${from}&to=${to}`);

/** Opens local D1's own file: a second wrangler takes seconds for each statement. */
function sql(statement, ...parameters) {
  const files = globSync(".wrangler/state/v3/d1/*/*.sqlite", { cwd });
  const db = new DatabaseSync(
    join(
      cwd,
      files.find((name) => !name.endsWith("metadata.sqlite")),
    ),
    { timeout: 5000 },
  );
  try {
    return db
      .prepare(statement.replace(/(FROM|JOIN|INTO|UPDATE) (?!json_each|SET)(?=[a-z])/g, `$1 ${prefix}`))
      .all(...parameters);
  } finally {
    db.close();
  }
}

test("it passes the type checker", () => {
  const types = fileURLToPath(new URL("../../../node_modules/@cloudflare", import.meta.url));
  symlinkSync(types, join(cwd, "node_modules/@cloudflare"), "junction");
  execFileSync("tsc", { cwd, stdio: "inherit" });
  unlinkSync(join(cwd, "node_modules/@cloudflare"));
});

test("it answers 503 until one command has loaded the galaxy", async () => {
  await call(503, `/systems/${capital.id}`);
  execFileSync("wrangler", ["d1", "migrations", "apply", "DB", "--local"], { cwd });
  await call(200, `/systems/${capital.id}`);
});

test("a system has the fields of its file", async () => {
  assert.equal(capital.notes, "it's <b>here</b>; --");
  const marked = systems.filter((system) => system.hazards?.length).slice(0, 3);
  for (const system of [capital, ...marked]) {
    const { density, attributes, planetary, civilization, economics, ...rest } = system;
    const flat = { ...rest, ...density, ...attributes, ...planetary, ...civilization, ...economics };
    assert.deepEqual(await call(200, `/systems/${system.id}`), { hazards: [], tags: [], notes: "", ...flat });
  }
});

test("nearby systems are those in the radius, nearest first", async () => {
  const within = (radius) =>
    systems
      .filter((system) => system.id !== capital.id && fromCapital(system) <= radius)
      .sort((a, b) => fromCapital(a) - fromCapital(b) || a.x - b.x || a.y - b.y)
      .map((system) => system.id);
  const nearby = async (query) => (await call(200, `/systems/${capital.id}/nearby${query}`)).systems.map((s) => s.id);
  assert.deepEqual(await nearby(""), within(20).slice(0, 50));
  assert.deepEqual(await nearby("?radius=30.5&limit=500"), within(30.5));
  assert.deepEqual(await nearby("?limit=2"), within(20).slice(0, 2));
});

test("a journey follows published routes, with paths in travel order", async () => {
  const far = systems.filter((system) => system.isOikumene).sort((a, b) => fromCapital(b) - fromCapital(a))[0];
  const { cost, legs } = await call(200, `/journey?from=${capital.id}&to=${far.id}`);
  let at = capital.id;
  for (const leg of legs) {
    const [originId, destinationId] = [at, leg.toId].sort();
    const route = routes.find((known) => known.originId === originId && known.destinationId === destinationId);
    const path = at === originId ? route.path : route.path.toReversed();
    assert.deepEqual(leg, { fromId: at, toId: leg.toId, cost: route.cost, path, discovered: false, outdated: false });
    at = leg.toId;
  }
  assert.equal(at, far.id);
  assert.equal(cost.toFixed(3), legs.reduce((sum, leg) => sum + leg.cost, 0).toFixed(3));
  assert.deepEqual(await journey(200, capital.id, capital.id), { cost: 0, legs: [] });
});

test("exploring stores the engine's route once, for that player alone", async () => {
  await journey(404, capital.id, frontier);
  const some = expected.slice(0, 5);
  for (const { toId, passage } of some) {
    const found = { fromId: capital.id, toId, ...passage, discovered: true };
    assert.deepEqual(await explore(201, capital.id, toId), found);
    assert.deepEqual((await explore(200, toId, capital.id)).path, passage.path.toReversed());
    assert.deepEqual((await journey(200, capital.id, toId)).legs, [{ ...found, outdated: false }]);
  }
  const known = routes.find((route) => !route.bridge);
  assert.equal((await explore(200, known.originId, known.destinationId)).discovered, false);
  assert.equal(sql("SELECT 1 FROM player_routes JOIN galaxy USING (costmap_hash)").length, some.length);
  await journey(404, capital.id, frontier, "another");
});

test("a bad request gets its reason", async () => {
  const far = systems.find((system) => fromCapital(system) > 20);
  for (const [status, path, reason, method] of [
    [404, "/", /Try GET/],
    [404, "/systems/%ff'", /No system/],
    [400, `/systems/${capital.id}/nearby?radius=-1`, /radius/],
    [400, `/systems/${capital.id}/nearby?radius=101`, /0 to 100/],
    [400, `/systems/${capital.id}/nearby?limit=1.5`, /whole/],
    [400, `/journey?from=${capital.id}`, /^to must/],
    [404, `/journey?from=${capital.id}&to=' OR 1=1`, /No system/],
    [405, "/explore", /POST/],
    [400, "/systems", /^name must/],
    [400, "/frontier?x=1.5&y=0", /^x must/],
    [400, "/frontier?x=0&y=9223372036854775808", /^y must/],
    [400, "/frontier?x=0&y=0&radius=200", /^radius must/],
    [400, `/prices?system=${capital.id}`, /^period must/],
    [400, "/prices?period=1", /Name a place/],
    [404, "/state?x=0&y=0", /no system at/],
    [400, `/explore?from=${capital.id}&to=${frontier}`, /^player/, "POST"],
    [400, `/explore?player=p&from=${frontier}&to=${frontier}`, /different/, "POST"],
    [400, `/explore?player=p&from=${capital.id}&to=${far.id}`, /range is 20/, "POST"],
  ]) {
    assert.match((await call(status, path, method)).error, reason);
  }
});

const named = async (start) =>
  (await call(200, `/systems?limit=100&name=${encodeURIComponent(start)}`)).systems.map((system) => system.name);

test("a search finds the names that start so, in any case, and takes no wildcard", async () => {
  const start = capital.name.slice(0, 2);
  const names = systems.map((system) => system.name).filter((name) => name.startsWith(start));
  assert.deepEqual((await named(start.toUpperCase())).sort(), names.sort());
  assert.equal((await named(capital.name))[0], capital.name);
  for (const odd of ["%", "_", "' OR 1 --"]) assert.deepEqual(await named(odd), []);
});

test("bodies and stations are those of the galaxy", async () => {
  const lines = readFileSync(file("target/galaxy/bodies.jsonl"), "utf8").trim().split("\n").map(JSON.parse);
  const { systemId, ...bodies } = lines.find((line) => line.station);
  assert.deepEqual(await call(200, `/systems/${systemId}/bodies`), bodies);
  const port = systems.find((system) => system.id === systemId);
  assert.deepEqual(await call(200, `/systems/${systemId}/station`), game.stationOf(game.metadata, port));
  assert.match(
    (await call(404, `/systems/${lines.find((line) => !line.station).systemId}/station`)).error,
    /no station/,
  );
});

test("a row becomes the system of its file", () => {
  const rows = new Map(sql("SELECT * FROM systems_full").map((row) => [row.id, row]));
  for (const system of systems) assert.deepEqual(game.systemFromRow(rows.get(system.id)), system);
  const [plain] = sql("SELECT * FROM systems WHERE id = ?", capital.id);
  assert.deepEqual(game.systemFromRow(plain), { ...capital, hazards: [], tags: [], notes: "" });
  assert.throws(() => game.systemFromRow({ id: capital.id }), /no column name/);
});

const beyond = json("beyond.json");
const siteQuery = ({ galaxy, x, y, z }) => new URLSearchParams({ galaxy, x, y, z }).toString();

test("the frontier and prices are the engine's", async () => {
  const { systems: found } = await call(200, `/frontier?galaxy=${beyond.systems[0].galaxy}&x=-1000&y=0&z=3&limit=10`);
  assert.deepEqual(
    found.map(({ name, galaxy, x, y, z }) => ({ name, galaxy, x, y, z })),
    beyond.systems,
  );
  assert.deepEqual(await call(200, `/prices?system=${capital.id}&period=-7`), beyond.capitalMarket);
  assert.deepEqual(await call(200, `/prices?${siteQuery(found[0])}&period=-7`), beyond.firstMarket);
});

test("events change one place, from their time on", async () => {
  for (const [place, name] of [
    [`system=${capital.id}`, capital.name],
    [siteQuery(beyond.systems[0]), beyond.systems[0].name],
  ]) {
    const record = async (event) => (await call(201, `/events?${place}`, "POST", JSON.stringify(event))).id;
    await record({ time: 9, kind: "DESTROYED", target: "SYSTEM" });
    await record({ time: 5, kind: "RENAMED", target: "SYSTEM", name: "O'Neil's {systems}" });
    await record({ time: 5, kind: "MINED", target: "PLANET", amount: 0.25 });
    const late = await record({ time: 10, kind: "RENAMED", target: "PLANET", name: "Too late" });
    const summary = async (time) => {
      const state = await call(200, `/state?${place}${time}`);
      return [state.name, state.planets[0].mined, state.destroyed, state.ignored];
    };
    assert.deepEqual(await summary("&time=4"), [name, 0, false, []]);
    assert.deepEqual(await summary("&time=5"), ["O'Neil's {systems}", 0.25, false, []]);
    assert.deepEqual(await summary(""), ["O'Neil's {systems}", 0.25, true, [late]]);
  }
  assert.equal((await call(200, `/state?system=${frontier}`)).destroyed, false);
});

test("an event with a key is stored once, and one without is stored each time", async () => {
  const mine = (status, key, amount = 0.25) =>
    call(
      status,
      `/events?system=${frontier}${key}`,
      "POST",
      JSON.stringify({ time: 1, kind: "MINED", target: "SYSTEM", amount }),
    );
  const stored = sql("SELECT * FROM events").length;
  const first = await mine(201, "&key=a");
  assert.notDeepEqual(await mine(201, ""), await mine(201, ""));
  assert.deepEqual(await mine(200, "&key=a"), first);
  assert.match((await mine(409, "&key=a", 0.5)).error, /other terms/);
  assert.equal(sql("SELECT * FROM events").length, stored + 3);
});

test("a bad event gets its reason, and is not stored", async () => {
  const stored = sql("SELECT * FROM events").length;
  const good = { time: 1, kind: "RENAMED", target: "PLANET", name: "New" };
  for (const [body, reason] of [
    ["{", /JSON object/],
    ["null", /JSON object/],
    ...[
      [{ time: "1" }, /time/],
      [{ kind: "EATEN" }, /kind of an event/],
      [{ kind: "COLONISED", target: "SYSTEM", settlers: 5 }, /kind of an event/],
      [{ amount: 2 }, /amount/],
      [{ body: 1e30 }, /body/],
      [{ name: "" }, /name/],
      [{ name: "long".repeat(40) }, /name/],
    ].map(([fault, reason]) => [JSON.stringify({ ...good, ...fault }), reason]),
  ]) {
    assert.match((await call(400, `/events?system=${capital.id}`, "POST", body)).error, reason);
  }
  assert.equal(sql("SELECT * FROM events").length, stored);
});

test("an upgrade gives 503, then new costs, and flags old discoveries until they are explored again", async () => {
  const { originId, destinationId } = routes[0];
  sql("UPDATE galaxy SET complete = 0");
  await journey(503, originId, destinationId);
  sql("UPDATE routes SET cost = 0.001 WHERE origin_id = ? AND destination_id = ?", originId, destinationId);
  sql(`UPDATE galaxy SET complete = 1, content_hash = 'new', costmap_hash = 'new',
    metadata = json_set(metadata, '$.costMapConfig.minCost', 2, '$.costMapConfig.maxCost', 60)`);
  assert.equal((await journey(200, originId, destinationId)).cost, 0.001);
  assert.equal((await journey(200, capital.id, frontier)).legs[0].outdated, true);
  assert.ok(Math.abs((await explore(201, capital.id, frontier)).cost - 2 * expected[0].passage.cost) < 0.002);
  assert.equal((await journey(200, capital.id, frontier)).legs[0].outdated, false);
});

test("a retired system is gone from answers and from journeys", async () => {
  await journey(200, frontier, expected[1].toId);
  sql("UPDATE systems SET retired = 1 WHERE id = ?", capital.id);
  sql("UPDATE galaxy SET content_hash = 'newer'");
  assert.match((await call(410, `/systems/${capital.id}`)).error, /retired/);
  await explore(410, frontier, capital.id);
  await journey(404, frontier, expected[1].toId);
  const nearby = await call(200, `/systems/${frontier}/nearby?limit=500`);
  assert.ok(nearby.systems.length > 0 && nearby.systems.every((system) => system.id !== capital.id));
  assert.ok(!(await named(capital.name)).includes(capital.name));
  const { originId, destinationId } = routes.find(
    (route) => ![route.originId, route.destinationId].includes(capital.id),
  );
  sql("UPDATE routes SET cost = 0 WHERE ? IN (origin_id, destination_id)", capital.id);
  sql("UPDATE galaxy SET content_hash = 'newest'");
  assert.ok(!JSON.stringify(await journey(200, originId, destinationId)).includes(capital.id));
});

test("a database without the chunks, or without all of schema 2, still answers", async () => {
  const exploreAs = (player) => call(201, `/explore?player=${player}&from=${frontier}&to=${neighbour.id}`, "POST");
  const [neighbour] = (await call(200, `/systems/${frontier}/nearby`)).systems;
  const found = await exploreAs("first");
  sql("DELETE FROM costmap_chunks");
  assert.deepEqual(await exploreAs("second"), found);
  sql(`DROP TABLE ${prefix}costmap_chunks`);
  assert.deepEqual(await exploreAs("third"), found);
  sql(`DROP VIEW ${prefix}systems_full`);
  const { id, hazards, tags, notes } = await call(200, `/systems/${frontier}`);
  assert.deepEqual([id, hazards, tags, notes], [frontier, [], [], ""]);
});
