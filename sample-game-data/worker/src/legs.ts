import type { Database } from "./database.ts";
import type { Galaxy } from "./galaxy.ts";
import { leg } from "./geometry.ts";
import { unavailable } from "./refusal.ts";

// One query for any number of legs. ?2 is a JSON array of [origin id, destination id, discovered].
const LEG_PATHS = `
  SELECT iif(value ->> 2,
    (SELECT path FROM {player_routes} WHERE player_id = ?1 AND origin_id = value ->> 0 AND destination_id = value ->> 1),
    (SELECT path FROM {routes} WHERE origin_id = value ->> 0 AND destination_id = value ->> 1)) AS path
  FROM json_each(?2) ORDER BY key`;

interface PlannedLeg {
  fromId: string;
  toId: string;
  route: { originId: string; destinationId: string; cost: number; costmapHash?: string };
}

/** Legs as they are answered, with their paths in travel order. */
export async function legsOf(db: Database, galaxy: Galaxy, player: string | null, planned: PlannedLeg[]) {
  const keys = planned.map(({ route }) => [route.originId, route.destinationId, "costmapHash" in route]);
  const paths = await db.all<{ path: string | null }>(LEG_PATHS, player, JSON.stringify(keys));
  return planned.map(({ fromId, toId, route }, at) => {
    const { path } = paths[at];
    if (path === null) throw unavailable();
    return {
      ...leg(fromId, toId, route.cost, JSON.parse(path), fromId !== route.originId),
      discovered: "costmapHash" in route,
      outdated: "costmapHash" in route && route.costmapHash !== galaxy.costmapHash,
    };
  });
}
