// Code runs many times slower until V8 has compiled it, and the free plan gives a request 10 ms of CPU. Start-up has a
// larger allowance of its own, so the costly code is rehearsed here, on made-up input. No result is kept.
import { findRouteInChunks, metadata, stationOf } from "my-game-data";
import { frontier, survey } from "./frontier.ts";
import { networkOf } from "./network.ts";
import { market } from "./prices.ts";
import { rehearseVoyages } from "./rehearse-voyages.ts";

const ROUNDS = 3;

export async function warmUp() {
  const routes = madeUpRoutes();
  const known = { ...networkOf(JSON.parse(routes)), discoveries: [] };
  for (let round = 0; round < ROUNDS; round++) {
    const site = {
      galaxy: 0n,
      x: BigInt(Math.ceil(metadata.chartFrame.radius) + 100 * (round + 1)),
      y: 0n,
      z: 0n,
    };
    survey(site);
    void frontier.within(site.x, site.y, site.z, 12).map((system) => system.bodies);
    market(site, BigInt(round + 1));
    stationOf(metadata, { x: round, y: 0, civilization: { starport: 5 } });
    for (const to of [9, 90, 179]) {
      networkOf(JSON.parse(routes)).network.planJourney("system number 0", `system number ${to}`, {
        discoveries: to > 9 ? [] : [{ originId: "system number 0", destinationId: "new", cost: 1.5 }],
      });
    }
    rehearseVoyages(site, known, BigInt(round + 1));
    await rehearseExploration(round);
  }
}

/** Routes as D1 gives them, and about as many as a default galaxy has. */
function madeUpRoutes() {
  const systems = Array.from({ length: 180 }, (_, at) => [`system number ${at}`, at, (at * at) % 97]);
  const rows = systems.map(([id, x, y], to) => ({
    id,
    x,
    y,
    routes: to,
    list: `[${systems.slice(0, to).map((_, from) => `${from},${(to - from) * 1501 + ((from * to) % 7) * 700}`)}]`,
  }));
  return JSON.stringify([{ id: null, x: 0, y: 0, routes: 0, list: JSON.stringify(systems.slice(0, -1)) }, ...rows]);
}

function rehearseExploration(round: number) {
  const config = { ...metadata.costMapConfig, gridOriginX: 0, gridOriginY: 0, gridWidth: 128, gridHeight: 128 };
  const levels = btoa(String.fromCharCode(...Array.from({ length: 64 * 64 }, (_, at) => (at * at) % 61)));
  return findRouteInChunks(config, { x: 45, y: 60 }, { x: 80, y: 50 + 10 * round }, async (chunks) =>
    chunks.map((chunk) => ({ chunk, levels })),
  );
}
