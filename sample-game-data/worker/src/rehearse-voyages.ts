// The part of the warm-up that is for travel and colonies.
import { CostChunks, metadata, Overlay, Voyages } from "my-game-data";
import { isOnMap } from "./chunks.ts";
import { weigh } from "./forecast.ts";
import { frontier, type siteIn } from "./frontier.ts";
import type { KnownRoutes } from "./network.ts";
import { OPEN_SPACE, spansRound } from "./voyage.ts";

export function rehearseVoyages(site: ReturnType<typeof siteIn>, known: KnownRoutes, period: bigint) {
  const grid = { ...metadata.costMapConfig, gridOriginX: 0, gridOriginY: 0, gridWidth: 64, gridHeight: 64 };
  const path = Array.from({ length: 64 }, (_, x) => [x, x >> 1]);
  const chunks = [{ chunk: 0, levels: btoa("\x01\x09".repeat(32 * 64)) }];
  const nearby = path.map(([x, y]) => ({
    id: `${x}`,
    name: "",
    x,
    y: y + (x % 9),
    classification: "uninhabited",
    hazards: ["ice"],
  }));
  for (let trip = 0; trip < 5; trip++) {
    JSON.stringify([isOnMap({ metadata }, path), CostChunks.under(grid, path), spansRound(path)]);
    const voyages = Voyages.of(metadata, new CostChunks(chunks, grid));
    voyages.travel(path, { period, voyage: `${trip}`, nearby });
    const aloft = { ...site, z: 100n };
    voyages.jump(
      aloft,
      { ...aloft, z: 100n + BigInt(Math.floor(metadata.config.voyages.jumpRange)) },
      { period, voyage: `${trip}` },
    );
  }
  const weighed = weigh(known, Voyages.of(metadata, OPEN_SPACE), period);
  weighed.network.planJourney(known.ids[0], known.ids[known.ids.length - 1], weighed);

  for (const system of frontier.within(site.x, site.y, site.z, 12)) {
    const world = frontier.profile(system);
    const landing = { id: 1, time: 0, kind: "COLONISED", target: "SYSTEM", settlers: 100 } as const;
    if (world) Overlay.of([{ ...landing, site: world }]).applyTo(world, system.bodies, 0);
  }
}
