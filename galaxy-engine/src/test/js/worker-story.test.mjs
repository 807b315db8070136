// One game through the sample Worker, on local D1. Run by SampleWorkerIT; the tests run in order.
import assert from "node:assert/strict";
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { after, test } from "node:test";
import { pathToFileURL } from "node:url";
import { applyFolder, serve } from "./worker-rig.mjs";

const file = (name) => join(process.env.GALAXY_TEST_FOLDER, name);
const json = (name) => JSON.parse(readFileSync(file(name), "utf8"));
const installed = file("node_modules/my-game-data");
const { CostMap, Frontier, metadata, RouteNetwork, Voyages } = await import(
  pathToFileURL(join(installed, "index.mjs"))
);
const { miniflare, sqlite } = await serve(installed, file("d1"));
const systems = readdirSync(file("galaxy/systems"))
  .sort()
  .map((name) => json(`galaxy/systems/${name}`));
const { routes } = json("galaxy/routes.json");
const voyages = Voyages.of(
  metadata,
  await CostMap.decode(readFileSync(file("galaxy/costmap.png")), metadata.costMapConfig),
);

const apart = (a, b) => Math.hypot(a.x - b.x, a.y - b.y);
const capital = systems.find(({ id }) => id === metadata.stats.capitalId);
const oikumene = systems.filter((system) => system.isOikumene);
const outpost = oikumene.toSorted((a, b) => apart(b, capital) - apart(a, capital))[0];
const haven = systems.find(
  (system) =>
    system.classification === "uninhabited" &&
    system.attributes.environment >= -3 &&
    Math.abs(apart(system, outpost) - 16) < 4,
);
const ROUTE = { from: outpost.id, to: haven.id };
const wild = Frontier.of(metadata)
  .within(900, 0, 0, 40)
  .find((system) => Frontier.of(metadata).profile(system));
const PLACES = [{ system: haven.id }, wild.position];

after(() => {
  sqlite.close();
  return miniflare.dispose();
});

async function ask(route, parameters) {
  const [method, path] = route.split(" ");
  const response = await miniflare.dispatchFetch(`http://worker${path}?${new URLSearchParams(parameters)}`, { method });
  const text = await response.text();
  return { status: response.status, body: response.status === 500 ? text : JSON.parse(text) };
}

async function call(status, route, parameters = {}) {
  const answer = await ask(route, parameters);
  assert.equal(answer.status, status, `${route}: ${JSON.stringify(answer.body)}`);
  return answer.body;
}

const refused = async (status, reason, ...request) => assert.match((await call(status, ...request)).error, reason);
const owners = () =>
  sqlite
    .prepare("SELECT player_id FROM player_routes ORDER BY 1")
    .all()
    .map((row) => row.player_id);
const value = (player) => call(200, "GET /value", { ...ROUTE, player });
const transfer = (player, recipient, id, mode) => [
  "POST /transfers",
  { ...ROUTE, player, recipient, transfer: id, mode },
];

test("Ann leaves the capital, by the way that the period favours", async (t) => {
  const ends = { from: capital.id, to: outpost.id };
  const calm = await call(200, "GET /journey", ends);
  let [detours, worst] = [0, 1];
  for (let period = 0; period < 600; period += 20) {
    const { cost, legs } = await call(200, "GET /journey", { ...ends, period });
    const total = (way) => way.reduce((sum, { path }) => sum + voyages.cost(path, period), 0);
    assert.deepEqual([capital.id, ...legs.map((leg) => leg.toId)], [...legs.map((leg) => leg.fromId), outpost.id]);
    assert.equal(cost.toFixed(3), total(legs).toFixed(3));
    assert.ok(cost <= total(calm.legs) + 1e-6);
    detours += Number(cost < total(calm.legs) - 0.01);
    worst = Math.max(
      worst,
      cost / new RouteNetwork(voyages.reprice(routes, period)).planJourney(ends.from, ends.to).cost,
    );
  }
  t.diagnostic(`${detours} detours; at worst ${worst} of the best`);
  assert.ok(detours > 0 && worst < 1.05);
});

test("she explores into the Beyond, and meets what the whole galaxy says that she must", async () => {
  const trip = { ...ROUTE, player: "ann", period: 7 };
  await refused(404, /Explore it first/, "GET /voyage", { ...trip, voyage: "first" });
  const { path } = await call(201, "POST /explore", trip);
  const met = [];
  for (let number = 0; number < 12; number++) {
    const back = number % 2 ? { from: haven.id, to: outpost.id } : {};
    const { cost, events } = await call(200, "GET /voyage", { ...trip, ...back, voyage: number });
    const flown = back.to ? path.toReversed() : path;
    assert.deepEqual({ cost, events }, voyages.travel(flown, { period: 7, voyage: `${number}`, nearby: systems }));
    met.push(...events);
  }
  assert.ok(met.some((event) => event.systemId));
});

test("the longest public routes meet the same as with every system at hand", async () => {
  for (const { originId, destinationId, path } of routes
    .toSorted((a, b) => b.path.length - a.path.length)
    .slice(0, 25)) {
    const trip = { period: 7, voyage: destinationId };
    const { cost, events } = await call(200, "GET /voyage", { from: originId, to: destinationId, ...trip });
    assert.deepEqual({ cost, events }, voyages.travel(path, { ...trip, nearby: systems }));
  }
});

test("she sells a copy, which lowers its value", async () => {
  const alone = await value("ann");
  assert.equal(alone.value, Voyages.value({ cost: alone.cost, reaches: haven }));
  await call(201, ...transfer("ann", "bob", "sale", "copy"));
  await call(200, ...transfer("ann", "bob", "sale", "copy"));
  assert.deepEqual(owners(), ["ann", "bob"]);
  assert.ok((await value("bob")).value < alone.value);
  assert.equal(
    (await call(200, "GET /journey", { from: capital.id, to: haven.id, player: "bob", period: 1 })).legs.at(-1)
      .discovered,
    true,
  );
});

test("a route that the public has too is worth only what it saves", async () => {
  const { originId, destinationId, cost } = routes[0];
  sqlite
    .prepare("INSERT INTO player_routes SELECT 'eve', ?, ?, ?, '[]', costmap_hash FROM galaxy")
    .run(originId, destinationId, cost);
  const offer = await call(200, "GET /value", { player: "eve", from: originId, to: destinationId });
  assert.ok(offer.value === 0 && offer.publicCost > 0);
  sqlite.exec("DELETE FROM player_routes WHERE player_id = 'eve'");
});

test("a handover happens once, however it is retried or raced", async () => {
  const statuses = async (requests) =>
    (await Promise.all(requests.map((request) => ask(...request)))).map(({ status }) => status).sort();
  const gift = transfer("bob", "cy", "gift", "handover");
  assert.deepEqual(await statuses([gift, gift, gift, gift]), [200, 200, 200, 201]);
  assert.deepEqual(owners(), ["ann", "cy"]);
  await call(201, ...transfer("cy", "bob", "gift", "handover"));
  await call(200, ...gift);
  assert.deepEqual(owners(), ["ann", "bob"]);
  const rivals = ["di", "ed", "flo"].map((buyer) => transfer("bob", buyer, buyer, "handover"));
  assert.deepEqual(await statuses(rivals), [201, 404, 404]);
  assert.equal(owners().length, 2);
  await refused(409, /other terms/, ...transfer("ann", "zed", "sale", "handover"));
});

test("a handover that fails half way leaves nothing behind", async () => {
  const before = owners();
  sqlite.exec("CREATE TRIGGER stuck BEFORE DELETE ON player_routes BEGIN SELECT RAISE(ABORT, 'stuck'); END");
  assert.equal((await ask(...transfer("ann", "zed", "stuck", "handover"))).status, 500);
  sqlite.exec("DROP TRIGGER stuck");
  assert.deepEqual(owners(), before);
  assert.deepEqual(sqlite.prepare("SELECT 1 FROM route_transfers WHERE id = 'stuck'").all(), []);
});

test("she jumps in the frontier, and through a gate", async () => {
  const trip = { period: 7, voyage: "far" };
  const { x, y, z } = wild.position;
  assert.deepEqual(
    await call(200, "GET /jump", { from: [0, x, y, z + 9n], to: [0, x, y, z], ...trip }),
    voyages.jump({ x, y, z: z + 9n }, wild.position, trip),
  );
  const [{ from, to }] = (await call(200, "GET /gates")).gates;
  const [gate] = voyages.gates();
  assert.deepEqual(
    await call(200, "GET /jump", { from: to, to: from, ...trip }),
    voyages.jump(gate.to, gate.from, trip),
  );
});

test("she founds a colony on the chart and one beyond it, and prices follow", async () => {
  for (const [at, place] of PLACES.entries()) {
    const machinery = async (time) => (await call(200, "GET /prices", { ...place, period: 3, time })).prices.MACHINERY;
    const empty = await machinery(99);
    const { profile } = await call(201, "POST /colonies", { ...place, time: 10, settlers: 400, key: `first ${at}` });
    assert.deepEqual([profile.classification, profile.civilization.population], ["colony", 2]);
    assert.equal(
      (await call(201, "POST /colonies", { ...place, time: 20, settlers: 9600, key: `more ${at}` })).settlers,
      10_000,
    );
    assert.equal(await machinery(19), empty);
    assert.ok(Math.abs((await machinery(20)) - 1.25 * empty) < 0.02);
  }
});

test("what cannot be done gets its reason, and stores nothing", async () => {
  const trip = { period: 1, voyage: "v" };
  for (const request of [
    [409, /inhabited already/, "POST /colonies", { system: capital.id, time: 1, settlers: 5, key: "k" }],
    [400, /^key/, "POST /colonies", { system: haven.id, time: 1, settlers: 5 }],
    [400, /^settlers/, "POST /colonies", { system: haven.id, time: 1 }],
    [400, /^time/, "POST /colonies", { system: haven.id, time: 2n ** 60n, settlers: 5 }],
    [400, /^period/, "GET /voyage", { ...ROUTE, ...trip, period: 1.5 }],
    [400, /^period/, "GET /journey", { ...ROUTE, period: "soon" }],
    [404, /no route/, "GET /value", { ...ROUTE, player: "zed" }],
    [400, /^mode/, ...transfer("ann", "bob", "new", "steal")],
    [400, /different/, ...transfer("ann", "ann", "new", "handover")],
    [400, /four whole/, "GET /jump", { from: "1,2", to: "0,900,0,0", ...trip }],
    [400, /at most/, "GET /jump", { from: "0,9000,0,0", to: "0,900,0,0", ...trip }],
    [400, /64-bit/, "GET /jump", { from: `0,${2n ** 63n},0,0`, to: "0,900,0,0", ...trip }],
  ]) {
    await refused(...request);
  }
  assert.equal(sqlite.prepare("SELECT * FROM events").all().length, 4);
});

test("a landing happens once, however it is retried or raced, even if it fills the colony", async () => {
  const { id: system } = systems.findLast(
    ({ id, classification }) => classification === "uninhabited" && id !== haven.id,
  );
  const land = (key, settlers) => ["POST /colonies", { system, time: 1, settlers, key }];
  const answers = await Promise.all([1, 2, 3, 4].map(() => ask(...land("few", 30))));
  assert.deepEqual(answers.map(({ status }) => status).sort(), [200, 200, 200, 201]);
  for (const { body } of answers) assert.deepEqual(body, { ...answers[0].body, settlers: 30 });
  await refused(409, /other terms/, ...land("few", 31));

  const full = await call(201, ...land("all", 2 ** 31 - 1));
  await refused(409, /no more room/, ...land("late", 1));
  assert.deepEqual(await call(200, ...land("all", 2 ** 31 - 1)), full);
  assert.deepEqual((await call(200, "GET /state", { system })).ignored, []);
});

test("the galaxy is upgraded, and it is all still there", async () => {
  const world = async () => [
    owners(),
    ...(await Promise.all(PLACES.map((place) => call(200, "GET /state", place)))),
    ...(await Promise.all(PLACES.map((place) => call(200, "GET /prices", { ...place, period: 3 })))),
  ];
  const voyage = () => call(200, "GET /voyage", { ...ROUTE, player: "ann", period: 7, voyage: "again" });
  const [before, worth, trip] = [await world(), await value("ann"), await voyage()];
  assert.equal(before[1].settlers, 10_000);
  applyFolder(sqlite, file("upgrade/galaxy/sql"));
  assert.deepEqual(await world(), before);
  await call(200, ...transfer("ann", "bob", "sale", "copy"));
  const [stale, again] = [await value("ann"), await voyage()];
  assert.ok(stale.outdated && stale.value < worth.value);
  assert.ok(again.outdated && again.cost > trip.cost);
  assert.deepEqual(again.path, trip.path);

  const other = before[0].find((player) => player !== "ann");
  await call(201, "POST /explore", { ...ROUTE, player: "ann" });
  await call(201, ...transfer(other, "ann", "stale", "copy"));
  await call(201, ...transfer("ann", other, "fresh", "copy"));
  assert.deepEqual([(await value("ann")).outdated, (await value(other)).outdated], [false, false]);
});

test("a voyage waits for a migration to fill the chunks", async () => {
  sqlite.exec("DELETE FROM costmap_chunks");
  await refused(503, /being upgraded/, "GET /voyage", { ...ROUTE, player: "ann", period: 7, voyage: "v" });
});

test("a database of schema 1 has its state, and says what a colony needs", async () => {
  sqlite.exec("DROP VIEW events_full; DROP TABLE event_settlers");
  assert.equal((await call(200, "GET /state", PLACES[0])).profile.classification, "uninhabited");
  await refused(503, /earlier schema/, "POST /colonies", { ...PLACES[0], time: 1, settlers: 5, key: "k" });
});
