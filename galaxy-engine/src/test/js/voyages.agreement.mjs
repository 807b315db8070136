import assert from "node:assert/strict";
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { pathToFileURL } from "node:url";
import { agree } from "./agreement.mjs";

// The first case names the galaxy, whose own one-file runtime is under test.
const folder = JSON.parse(readFileSync(process.env.CASES, "utf8").split("\n", 1)[0])[1][0];
const read = (path) => JSON.parse(readFileSync(join(folder, path), "utf8"));
const { CostMap, RouteNetwork, Voyages } = await import(pathToFileURL(join(folder, "runtime/galaxy.mjs")));
const metadata = read("metadata.json");
const { routes } = read("routes.json");
const costMap = await CostMap.decode(readFileSync(join(folder, "costmap.png")), metadata.costMapConfig);
const voyages = Voyages.of(metadata, costMap);
const busy = Voyages.of(
  metadata,
  costMap,
  Voyages.builtInEvents().map((row) => ({ ...row, rate: 9 })),
);
const nearby = readdirSync(join(folder, "systems")).map((name) => read(`systems/${name}`));

/** Java had all the systems, in coordinate order. Here they come by id, backwards, twice, or only as far as needed. */
function someNearby(path, voyage) {
  const inReach = (system) => path.some(([x, y]) => Math.hypot(system.x - x, system.y - y) <= Voyages.REACH);
  if (voyage.endsWith("01")) return nearby.filter(inReach);
  if (voyage.endsWith("2")) return nearby.toReversed();
  return voyage.endsWith("3") ? [...nearby, ...nearby] : nearby;
}

agree({
  places: () => [voyages.coreSites(), voyages.gates(), Voyages.builtInEvents()],
  travel: (path, period, voyage) =>
    Voyages.of(metadata, costMap).travel(path, { period, voyage, nearby: someNearby(path, voyage) }),
  busy: (path, period) => busy.travel(path, { period, voyage: "", nearby }),
  cell: (cell, period) => [
    voyages.weather(cell, period),
    voyages.danger(cell, { period, nearby }),
    busy.danger(cell, { period, nearby }),
  ],
  reprice: (period) => voyages.reprice(routes, period).map(({ cost }) => cost),
  jump(from, to, period) {
    try {
      return voyages.jump(from, to, { period, voyage: "j" });
    } catch (refusal) {
      return refusal.message;
    }
  },
  plan(from, to, period) {
    const { cost, path } = voyages.plan(from, to, period);
    return [cost, path.map(([x, y]) => ({ x, y }))];
  },
  value(cost, id, knownBy) {
    const reaches = read(`systems/${id}.json`);
    return [
      Voyages.value({ cost, reaches, knownBy }),
      Voyages.value({ cost, publicCost: 150, reaches, outdated: true }),
    ];
  },
});

test("what cannot be travelled is refused with the reason", () => {
  const travel =
    (path, period = 0) =>
    () =>
      voyages.travel(path, { period, voyage: "a", nearby });
  assert.throws(travel([[9999, 0]]), /outside the cost map/);
  assert.throws(
    travel([
      [0, 0],
      [2, 0],
    ]),
    /broken at cell 1/,
  );
  assert.throws(travel([[0.5, 0]]), /whole numbers/);
  assert.throws(travel([]), /1 to 100000 cells/);
  for (const period of [1.5, NaN, "1", null, 2 ** 53])
    assert.throws(travel([[0, 0]], period), /period must be a whole number/);
  assert.throws(() => voyages.travel([[0, 0]], { period: 0, nearby }), /voyage must be text/);
  const row = { ...nearby[0], x: 0, y: 0, hazards: '["ice"]' };
  for (const wrong of [null, [null], [row], [{ id: "a" }]]) {
    assert.throws(() => voyages.travel([[0, 0]], { period: 0, voyage: "a", nearby: wrong }), /nearby must/);
  }
  assert.throws(() => Voyages.of({ ...metadata, config: {} }, costMap), /lacks config.voyages/);
  assert.throws(() => Voyages.value({ cost: 1, publicCost: -1, reaches: nearby[0] }), /not negative/);
  assert.throws(() => Voyages.value({ cost: 1, reaches: {} }), /reaches must be a system/);
});

test("a table that is not sound is refused with its row", () => {
  const sound = { kind: "a", cause: "dust", harmful: true, rate: 1, texts: ["b"] };
  for (const [fault, reason] of [
    [{ kind: "" }, /needs a kind/],
    [{ cause: "fate" }, /Event 1 .* cause "fate"/],
    [{ harmful: "no" }, /true or false/],
    [{ rate: "1" }, /needs a rate/],
    [{ texts: "b" }, /needs texts/],
    [{ texts: ["{system}"] }, /no system causes/],
  ]) {
    assert.throws(() => Voyages.of(metadata, costMap, [sound, { ...sound, ...fault }]), reason);
  }
});

test("a journey that is planned for a period is never dearer then than the usual one, and sometimes differs", () => {
  const usual = new RouteNetwork(routes);
  const ends = nearby.filter((system) => system.isOikumene).map(({ id }) => id);
  let detours = 0;
  for (let period = 0; period < 200; period += 20) {
    const network = new RouteNetwork(voyages.reprice(routes, period));
    for (const end of ends.slice(1)) {
      const { legs } = usual.planJourney(ends[0], end);
      const habit = legs.reduce((sum, { route }) => sum + voyages.cost(route.path, period), 0);
      const { cost } = network.planJourney(ends[0], end);
      assert.ok(cost < habit + 1e-6);
      if (cost < habit - 0.01) detours++;
    }
  }
  assert.ok(detours > 0);
});
