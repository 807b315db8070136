import { Galaxy } from "./galaxy.ts";
import { leg } from "./geometry.ts";
import { publicRoutes } from "./network.ts";
import { Refusal, unavailable } from "./refusal.ts";
import type { Endpoint } from "./router.ts";

const DISCOVERIES = `
  SELECT origin_id AS originId, destination_id AS destinationId, cost, costmap_hash AS costmapHash
  FROM {player_routes}
  JOIN {systems} origin ON origin.id = origin_id AND NOT origin.retired
  JOIN {systems} destination ON destination.id = destination_id AND NOT destination.retired
  WHERE player_id = ?1`;

// One query for any number of legs. ?2 is a JSON array of [origin id, destination id, discovered].
const LEG_PATHS = `
  SELECT iif(value ->> 2,
    (SELECT path FROM {player_routes} WHERE player_id = ?1 AND origin_id = value ->> 0 AND destination_id = value ->> 1),
    (SELECT path FROM {routes} WHERE origin_id = value ->> 0 AND destination_id = value ->> 1)) AS path
  FROM json_each(?2) ORDER BY key`;

interface Discovery {
  originId: string;
  destinationId: string;
  cost: number;
  costmapHash: string;
}

export const planJourney: Endpoint = async ({ db, query }) => {
  const galaxy = await Galaxy.open(db);
  const player = query.has("player") ? query.text("player") : null;
  const [from, to] = await Promise.all([query.text("from"), query.text("to")].map((id) => galaxy.system(id)));
  const discoveries = player === null ? [] : await db.all<Discovery>(DISCOVERIES, player);
  const journey = (await publicRoutes(galaxy)).planJourney(from.id, to.id, { discoveries });
  if (!journey) throw new Refusal(404, `No known routes lead from ${from.name} to ${to.name}.`);

  const keys = journey.legs.map(({ route }) => [route.originId, route.destinationId, "costmapHash" in route]);
  const paths = await db.all<{ path: string | null }>(LEG_PATHS, player, JSON.stringify(keys));
  const legs = journey.legs.map(({ fromId, toId, route }, at) => {
    const { path } = paths[at];
    if (path === null) throw unavailable();
    return {
      ...leg(fromId, toId, route.cost, JSON.parse(path), fromId !== route.originId),
      discovered: "costmapHash" in route,
      outdated: "costmapHash" in route && route.costmapHash !== galaxy.costmapHash,
    };
  });
  return Response.json({ cost: journey.cost, legs });
};
