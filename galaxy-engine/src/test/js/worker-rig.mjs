// The sample Worker and a local D1, for the tests and the benchmark that need no wrangler.
import { buildSync } from "esbuild";
import { Miniflare } from "miniflare";
import { globSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { DatabaseSync } from "node:sqlite";
import { fileURLToPath } from "node:url";

export const SAMPLE = fileURLToPath(new URL("../../../../sample-game-data/worker", import.meta.url));
export const COMPATIBILITY_DATE = /compatibility_date = "(.*)"/.exec(
  readFileSync(`${SAMPLE}/wrangler.toml`, "utf8"),
)[1];

/** The Worker as one module, with the package that is installed at this path. */
export function bundle(installed) {
  const alias = { "my-game-data": join(installed, "index.mjs") };
  const options = { bundle: true, format: "esm", keepNames: true, write: false, alias };
  return buildSync({ entryPoints: [join(SAMPLE, "src/index.ts")], ...options }).outputFiles[0].text;
}

/** Starts the Worker on a D1 in `folder`, and loads the package's galaxy straight into its file, which is far quicker. */
export async function serve(installed, folder) {
  const miniflare = new Miniflare({
    modules: [{ type: "ESModule", path: "worker.mjs", contents: bundle(installed) }],
    compatibilityDate: COMPATIBILITY_DATE,
    d1Databases: ["DB"],
    d1Persist: folder,
    cf: false,
  });
  await (await miniflare.dispatchFetch("http://worker/systems/none")).text();
  const file = globSync(join(folder, "*/*.sqlite")).find((name) => !name.endsWith("metadata.sqlite"));
  const sqlite = new DatabaseSync(file, { timeout: 5000 });
  applyFolder(sqlite, join(installed, "galaxy/sql"));
  return { miniflare, sqlite };
}

export function applyFolder(sqlite, folder) {
  for (const name of readdirSync(folder).sort()) {
    sqlite.exec(`BEGIN; ${readFileSync(join(folder, name), "utf8")} COMMIT;`);
  }
}

/** For each route, requests that a game would make of this galaxy, as `[path, init]`. The same every time. */
export function typicalRequests(sqlite, count) {
  let state = 1;
  const random = (bound) => (state = (state * 48271) % 2147483647) % bound;
  const pick = (items) => items[random(items.length)];
  const systems = sqlite.prepare("SELECT * FROM systems ORDER BY id").all();
  const oikumene = systems.filter((system) => system.is_oikumene);
  const ports = oikumene.filter((system) => system.starport >= 4);
  const farOff = (from) =>
    systems.filter((to) => !to.is_oikumene && Math.abs(Math.hypot(to.x - from.x, to.y - from.y) - 35) <= 5);
  const event = JSON.stringify({ time: 1, kind: "MINED", target: "SYSTEM", amount: 0.1 });
  const empty = systems.filter((system) => system.population === 0);
  const routes = sqlite.prepare("SELECT origin_id, destination_id FROM routes").all();
  const ends = ({ origin_id, destination_id }) => `from=${origin_id}&to=${destination_id}`;
  /** Gives a player a route into the Beyond. Only its ends matter to a trade. */
  const owned = (player, from = pick(oikumene)) => {
    const [origin_id, destination_id] = [from.id, pick(farOff(from)).id].sort();
    sqlite
      .prepare(
        "INSERT OR REPLACE INTO player_routes SELECT ?, ?, ?, cost, path, costmap_hash FROM routes, galaxy LIMIT 1",
      )
      .run(player, origin_id, destination_id);
    return `player=${player}&${ends({ origin_id, destination_id })}`;
  };
  const makers = {
    "/systems?name=": () => [`/systems?name=${encodeURIComponent(pick(systems).name.slice(0, 2))}`],
    "/systems/ID": () => [`/systems/${pick(systems).id}`],
    "/systems/ID/nearby": () => [`/systems/${pick(oikumene).id}/nearby`],
    "/systems/ID/bodies": () => [`/systems/${pick(systems).id}/bodies`],
    "/systems/ID/station": () => [`/systems/${pick(ports).id}/station`],
    "/journey": () => [`/journey?player=nobody&from=${pick(oikumene).id}&to=${pick(oikumene).id}`],
    "/explore": (at, from = pick(oikumene)) => [
      `/explore?player=p${at}&from=${from.id}&to=${pick(farOff(from)).id}`,
      { method: "POST" },
    ],
    "/frontier": () => [`/frontier?x=${1000 + random(1000)}&y=${random(2000) - 1000}`],
    "/prices": () => [`/prices?system=${pick(oikumene).id}&period=${random(1000)}`],
    "/events": () => [`/events?system=${pick(systems).id}`, { method: "POST", body: event }],
    "/state": () => [`/state?system=${pick(systems).id}`],
    "/journey?period=": () => [`/journey?from=${pick(oikumene).id}&to=${pick(oikumene).id}&period=${random(1000)}`],
    "/voyage": (at) => [`/voyage?${ends(pick(routes))}&period=${random(1000)}&voyage=${at}`],
    "/value": (at) => [`/value?${owned(`seller${at}`)}`],
    "/transfers": (at) => [
      `/transfers?${owned(`giver${at}`)}&recipient=taker&transfer=1&mode=handover`,
      { method: "POST" },
    ],
    "/colonies": (at) => [`/colonies?system=${pick(empty).id}&time=1&settlers=500&key=${at}`, { method: "POST" }],
    "/jump": (at, y = random(1000)) => [`/jump?from=0,2000,${y},0&to=0,2015,${y + 10},5&period=${at}&voyage=${at}`],
  };
  return Object.entries(makers).map(([route, make]) => [route, Array.from({ length: count }, (_, at) => make(at))]);
}
