import { RouteNetwork } from "my-game-data";
import type { Database } from "./database.ts";
import type { Galaxy } from "./galaxy.ts";

// An id for each route would take the Worker longer to parse than the free plan allows. So D1 numbers the origins,
// skipping from one to the next in the index, and gives a row of whole numbers for each destination.
const ALL_ROUTES = `
  WITH RECURSIVE origins (number, id) AS (
    SELECT 0, min(origin_id) FROM {routes}
    UNION ALL
    SELECT number + 1, (SELECT min(origin_id) FROM {routes} WHERE origin_id > id) FROM origins WHERE id NOT NULL)
  SELECT NULL AS id, 0 AS routes, json_group_array(id) AS list FROM (SELECT id FROM origins WHERE id NOT NULL ORDER BY number)
  UNION ALL
  SELECT destination_id, count(*), '[' || group_concat(number || ',' || CAST(round(cost * 1000) AS INTEGER)) || ']'
  FROM origins CROSS JOIN {routes} ON origin_id = origins.id
  WHERE NOT (SELECT retired FROM {systems} WHERE id = origins.id)
  GROUP BY destination_id HAVING NOT (SELECT retired FROM {systems} WHERE id = destination_id)`;

const DISCOVERIES = `
  SELECT origin_id AS originId, destination_id AS destinationId, cost, costmap_hash AS costmapHash
  FROM {player_routes}
  JOIN {systems} origin ON origin.id = origin_id AND NOT origin.retired
  JOIN {systems} destination ON destination.id = destination_id AND NOT destination.retired
  WHERE player_id = ?1`;

interface Discovery {
  originId: string;
  destinationId: string;
  cost: number;
  costmapHash: string;
}

/** A JSON list of the origins' ids; or, for a destination, of each route's origin and its cost in thousandths. */
interface PackedRoutes {
  id: string | null;
  routes: number;
  list: string;
}

export type KnownRoutes = ReturnType<typeof networkOf> & { discoveries: Discovery[] };

// Kept for the life of the isolate. A value, not a promise: a request must not wait on another's query.
let known: { hash: string; shared: ReturnType<typeof networkOf> } | undefined;

/** The routes that everyone knows, which an isolate reads once for each galaxy, and those of one player. */
export async function knownRoutes(db: Database, galaxy: Galaxy, player: string | null) {
  if (known?.hash === galaxy.contentHash) {
    return { ...known.shared, discoveries: player === null ? [] : await db.all<Discovery>(DISCOVERIES, player) };
  }
  const [rows, discoveries] = await galaxy.snapshot<[PackedRoutes, Discovery]>([ALL_ROUTES], [DISCOVERIES, player]);
  known = { hash: galaxy.contentHash, shared: networkOf(rows) };
  return { ...known.shared, discoveries };
}

export function networkOf(rows: PackedRoutes[]) {
  const ids: string[] = JSON.parse(rows.find(({ id }) => id === null)?.list ?? "[]");
  const numbers = new Map(ids.map((id, number) => [id, number]));
  const routes = new Float64Array(3 * rows.reduce((sum, row) => sum + row.routes, 0));
  let filled = 0;
  for (const { id, list } of rows) {
    if (id === null) continue;
    const destination = numbers.get(id) ?? ids.push(id) - 1;
    const pairs: number[] = JSON.parse(list);
    for (let at = 0; at < pairs.length; at += 2) {
      routes[filled++] = pairs[at];
      routes[filled++] = destination;
      routes[filled++] = pairs[at + 1] / 1000;
    }
  }
  return { ids, routes, network: RouteNetwork.numbered(ids, routes) };
}
