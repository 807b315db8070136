import assert from "node:assert/strict";
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { pathToFileURL } from "node:url";
import { agree } from "./agreement.mjs";

// The first case names the galaxy, whose own one-file runtime is under test.
const folder = JSON.parse(readFileSync(process.env.CASES, "utf8").split("\n", 1)[0])[1][0];
const read = (path) => JSON.parse(readFileSync(join(folder, path), "utf8"));
const { CostMap, Voyages } = await import(pathToFileURL(join(folder, "runtime/galaxy.mjs")));
const metadata = read("metadata.json");
const voyages = Voyages.of(
  metadata,
  await CostMap.decode(readFileSync(join(folder, "costmap.png")), metadata.costMapConfig),
);
const nearby = readdirSync(join(folder, "systems")).map((name) => read(`systems/${name}`));

agree({
  places: () => [voyages.coreSites(), voyages.gates()],
  travel: (path, period, voyage) => voyages.travel(path, { period, voyage, nearby }),
  jump: (from, to, period) => voyages.jump(from, to, { period, voyage: "j" }),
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
  assert.throws(() => Voyages.of(metadata, {}, [{ kind: "a", cause: "fate", rate: 1, texts: ["b"] }]), /cause "fate"/);
});
