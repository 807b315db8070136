// Times the runtime on a generated galaxy: node runtime.bench.mjs path/to/galaxy
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { CostMap, RouteNetwork, Voyages } from "../../main/resources/dev/oikumene/artifact/runtime/runtime.mjs";

const RUNS = 1000;
const RANGE = 40;
const folder = process.argv[2];
if (!folder) throw new Error("Name the folder of a generated galaxy.");
const json = (name) => JSON.parse(readFileSync(join(folder, name), "utf8"));

let state = 1;
const pick = (items) => items[(state = (state * 48271) % 2147483647) % items.length];

async function report(name, inputs, work) {
  const times = [];
  for (const input of inputs) {
    const start = performance.now();
    await work(input);
    times.push(performance.now() - start);
  }
  const first = times[0].toFixed(2);
  times.sort((a, b) => a - b);
  const at = (share) => times[Math.floor(share * (times.length - 1))].toFixed(2);
  console.log(`${name}: first ${first}, median ${at(0.5)}, 99th percentile ${at(0.99)} ms (${times.length} runs)`);
}

const metadata = json("metadata.json");
const { costMapConfig } = metadata;
const { routes } = json("routes.json");
const png = [...readFileSync(join(folder, "costmap.png"))];
const systems = readdirSync(join(folder, "systems"))
  .sort()
  .map((name) => json(`systems/${name}`));
const oikumene = systems.filter((system) => system.isOikumene);
const pairs = Array.from({ length: RUNS }, () => {
  const from = pick(systems);
  return [from, pick(systems.filter((to) => (to.x - from.x) ** 2 + (to.y - from.y) ** 2 <= RANGE ** 2))];
});
const trips = Array.from({ length: RUNS }, () => [pick(oikumene).id, pick(oikumene).id]);

// Node loads its web streams on first use; Workers and browsers have them built in.
await new Blob([]).stream().pipeThrough(new CompressionStream("deflate")).getReader().read();

let map;
let network;
await report("decode", Array(50).fill(png), async (bytes) => (map = await CostMap.decode(bytes, costMapConfig)));
await report(`search within ${RANGE}`, pairs, ([from, to]) => map.findRoute(from, to));
await report("build the network", Array(50).fill(routes), (all) => (network = new RouteNetwork(all)));
await report("journey", trips, ([from, to]) => network.planJourney(from, to));

/** Voyages of 100 cells through the centre, where systems and events are thickest, or from anywhere. */
function voyagesFrom(starts) {
  return Array.from({ length: RUNS }, (_, period) => {
    const { x, y } = pick(starts);
    const path = Array.from({ length: 100 }, (_, at) => [x - Math.sign(x || 1) * at, y - Math.sign(y) * (at >> 1)]);
    const inBox = (system) =>
      Math.abs(system.x - path[50][0]) <= 50 + Voyages.REACH && Math.abs(system.y - path[50][1]) <= 25 + Voyages.REACH;
    const inReach = (system) => path.some(([x, y]) => Math.hypot(system.x - x, system.y - y) <= Voyages.REACH);
    return { path, period, voyage: `trip ${period}`, nearby: systems.filter(inBox).filter(inReach) };
  });
}
for (const [name, starts] of [
  ["anywhere", systems],
  ["the core", systems.filter(({ x, y }) => Math.hypot(x, y) < 50)],
]) {
  const voyages = voyagesFrom(starts);
  const nearby = Math.round(voyages.reduce((sum, trip) => sum + trip.nearby.length, 0) / RUNS);
  await report(`100 cells from ${name}, ${nearby} systems nearby`, voyages, (trip) =>
    Voyages.of(metadata, map).travel(trip.path, trip),
  );
}
await report("reprice all routes", Array(50).keys(), (period) => Voyages.of(metadata, map).reprice(routes, period));
await report(`plan within ${RANGE}`, pairs.slice(0, 200), ([from, to]) => Voyages.of(metadata, map).plan(from, to, 7));
