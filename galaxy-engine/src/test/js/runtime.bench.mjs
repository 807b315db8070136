// Times the runtime on a generated galaxy: node runtime.bench.mjs path/to/galaxy
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { CostMap, RouteNetwork } from "../../main/resources/dev/oikumene/artifact/runtime/runtime.mjs";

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

const { costMapConfig } = json("metadata.json");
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
