import { Galaxy } from "./galaxy.ts";
import { leg } from "./geometry.ts";
import { knownRoutes } from "./network.ts";
import { Refusal, unavailable } from "./refusal.ts";
import type { Endpoint } from "./router.ts";

// One query for any number of legs. ?2 is a JSON array of [origin id, destination id, discovered].
const LEG_PATHS = `
  SELECT iif(value ->> 2,
    (SELECT path FROM {player_routes} WHERE player_id = ?1 AND origin_id = value ->> 0 AND destination_id = value ->> 1),
    (SELECT path FROM {routes} WHERE origin_id = value ->> 0 AND destination_id = value ->> 1)) AS path
  FROM json_each(?2) ORDER BY key`;

export const planJourney: Endpoint = async ({ db, query }) => {
  const player = query.has("player") ? query.text("player") : null;
  const ids = [query.text("from"), query.text("to")];
  const galaxy = await Galaxy.open(db, ...ids);
  const [from, to] = ids.map((id) => galaxy.system(id));
  const { network, discoveries } = await knownRoutes(db, galaxy, player);
  const journey = network.planJourney(from.id, to.id, { discoveries });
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
