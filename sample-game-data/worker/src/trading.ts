// A route's price is only a figure. Paying it, and proving that the giver agrees, are the game's jobs.
import { Voyages } from "my-game-data";
import type { Statement } from "./database.ts";
import { Galaxy } from "./galaxy.ts";
import { openWithRoutes } from "./network.ts";
import { Refusal } from "./refusal.ts";
import type { Endpoint } from "./router.ts";

// These two are the game's own, so no load makes them. A game with migrations of its own would move them there.
const KNOWERS_INDEX = `CREATE INDEX IF NOT EXISTS {player_routes_by_ends} ON {player_routes} (origin_id, destination_id)`;
const TRANSFERS_TABLE = `
  CREATE TABLE IF NOT EXISTS {route_transfers} (
    giver_id TEXT NOT NULL, id TEXT NOT NULL, taker_id TEXT NOT NULL, origin_id TEXT NOT NULL,
    destination_id TEXT NOT NULL, mode TEXT NOT NULL, done INTEGER NOT NULL, PRIMARY KEY (giver_id, id)
  ) STRICT, WITHOUT ROWID`;

const OFFER = `
  SELECT cost, costmap_hash,
    (SELECT count(*) FROM {player_routes} WHERE origin_id = ?2 AND destination_id = ?3) AS known_by,
    (SELECT count(*) FROM json_each(json_array(?2, ?3)) WHERE
      EXISTS (SELECT 1 FROM {routes} WHERE origin_id = value) OR
      EXISTS (SELECT 1 FROM {routes} WHERE destination_id = value)) AS public_ends
  FROM {player_routes} WHERE player_id = ?1 AND origin_id = ?2 AND destination_id = ?3`;

// The steps of one transaction. The first makes a transfer that is not done, unless its id was seen before; the others
// act only on such a one. So a retry changes nothing, whoever has the route by then.
const BEGIN = `
  INSERT INTO {route_transfers} SELECT ?1, ?2, ?3, origin_id, destination_id, ?6, 0 FROM {player_routes}
  WHERE player_id = ?1 AND origin_id = ?4 AND destination_id = ?5 ON CONFLICT DO NOTHING RETURNING id`;
const GIVE = `
  INSERT INTO {player_routes} (player_id, origin_id, destination_id, cost, path, costmap_hash)
  SELECT taker_id, origin_id, destination_id, cost, path, costmap_hash
  FROM {route_transfers} transfer JOIN {player_routes} USING (origin_id, destination_id)
  WHERE giver_id = ?1 AND transfer.id = ?2 AND NOT done AND player_id = ?1
  ON CONFLICT DO UPDATE SET cost = excluded.cost, path = excluded.path, costmap_hash = excluded.costmap_hash
  WHERE excluded.costmap_hash = ?3`;
const TAKE_AWAY = `
  DELETE FROM {player_routes} WHERE player_id = ?1 AND (origin_id, destination_id) = (
    SELECT origin_id, destination_id FROM {route_transfers}
    WHERE giver_id = ?1 AND id = ?2 AND NOT done AND mode = 'handover')`;
const FINISH = `
  UPDATE {route_transfers} SET done = 1 WHERE giver_id = ?1 AND id = ?2
  RETURNING taker_id, origin_id, destination_id, mode`;

interface Offer {
  cost: number;
  costmap_hash: string;
  known_by: number;
  public_ends: number;
}

/** What a player's route is worth as a way to `to`. */
export const getValue: Endpoint = async ({ db, query }) => {
  const player = query.text("player");
  const ids = [query.text("from"), query.text("to")];
  const galaxy = await Galaxy.open(db, ...ids);
  const [from, to] = ids.map((id) => galaxy.system(id));
  const [, [offer]] = await db.batch<[never, Offer]>([KNOWERS_INDEX], [OFFER, player, ...ids.toSorted()]);
  if (!offer) throw new Refusal(404, `${player} has no route between ${from.name} and ${to.name}.`);
  const rival =
    offer.public_ends === 2 ? (await openWithRoutes(db, [], null)).known.network.planJourney(from.id, to.id) : null;
  const facts = {
    cost: offer.cost,
    publicCost: rival?.cost ?? null,
    knownBy: offer.known_by,
    outdated: offer.costmap_hash !== galaxy.costmapHash,
  };
  return Response.json({ value: Voyages.value({ ...facts, reaches: to }), ...facts });
};

/** Copies a route, or hands it over. A taker who has it keeps their own, unless the giver's is of the present map. */
export const transferRoute: Endpoint = async ({ db, query }) => {
  const [giver, taker, id] = ["player", "recipient", "transfer"].map((name) => query.text(name));
  const mode = query.optionalText("mode") ?? "copy";
  if (mode !== "copy" && mode !== "handover") throw new Refusal(400, "mode must be copy or handover.");
  if (giver === taker) throw new Refusal(400, "player and recipient must be different players.");
  const terms = [taker, ...[query.text("from"), query.text("to")].sort(), mode];
  // The ends are not looked up, so that a retry gets the same answer after an upgrade has retired one.
  const galaxy = await Galaxy.open(db);
  const step = (sql: string, ...more: string[]): Statement => [sql, giver, id, ...more];
  const [, begun, , , [transfer]] = await db.batch<[never, unknown, never, never, Record<string, string>]>(
    [TRANSFERS_TABLE],
    step(BEGIN, ...terms),
    step(GIVE, galaxy.costmapHash),
    step(TAKE_AWAY),
    step(FINISH),
  );
  if (!transfer) throw new Refusal(404, `${giver} has no such route.`);
  if (Object.values(transfer).some((term, at) => term !== terms[at])) {
    throw new Refusal(409, `The transfer ${id} was made on other terms. Give each its own id.`);
  }
  return Response.json({ transfer: id, player: giver, recipient: taker, mode }, { status: begun.length ? 201 : 200 });
};
