import type { Rows } from "my-game-data";
import { Galaxy } from "./galaxy.ts";
import { distance, leg } from "./geometry.ts";
import { findPassage } from "./passages.ts";
import { Refusal } from "./refusal.ts";
import type { Endpoint } from "./router.ts";

const CURRENT_ROUTE = `
  SELECT cost, path, 0 AS discovered FROM {routes} WHERE origin_id = ?2 AND destination_id = ?3
  UNION ALL
  SELECT cost, path, 1 FROM {player_routes}
  WHERE player_id = ?1 AND origin_id = ?2 AND destination_id = ?3 AND costmap_hash = ?4
  ORDER BY discovered LIMIT 1`;

const SAVE_DISCOVERY = `
  INSERT INTO {player_routes} (player_id, origin_id, destination_id, costmap_hash, cost, path)
  VALUES (?1, ?2, ?3, ?4, ?5, ?6)
  ON CONFLICT DO UPDATE SET cost = excluded.cost, path = excluded.path, costmap_hash = excluded.costmap_hash`;

type StoredRoute = Pick<Rows["routes"], "cost" | "path"> & { discovered: number };

export const explore: Endpoint = async ({ db, query }) => {
  const player = query.text("player");
  const ids = [query.text("from"), query.text("to")];
  const galaxy = await Galaxy.open(db, ...ids);
  const [from, to] = ids.map((id) => galaxy.system(id));
  if (from.id === to.id) throw new Refusal(400, "from and to must be different systems.");
  const apart = distance(from, to);
  const { maxRange } = galaxy.metadata.routeConfig;
  if (apart > maxRange) {
    throw new Refusal(400, `${to.name} is ${apart.toFixed(3)} from ${from.name}; the range is ${maxRange}.`);
  }

  // Stored once, from the lesser id, like the galaxy's own routes.
  const reversed = to.id < from.id;
  const [origin, destination] = reversed ? [to, from] : [from, to];
  const key = [player, origin.id, destination.id, galaxy.costmapHash];
  const [stored] = await db.all<StoredRoute>(CURRENT_ROUTE, ...key);
  if (stored) {
    const route = leg(from.id, to.id, stored.cost, JSON.parse(stored.path), reversed);
    return Response.json({ ...route, discovered: Boolean(stored.discovered) });
  }
  const { cost, path } = await findPassage(galaxy, origin, destination);
  await db.all(SAVE_DISCOVERY, ...key, cost, JSON.stringify(path));
  return Response.json({ ...leg(from.id, to.id, cost, path, reversed), discovered: true }, { status: 201 });
};
