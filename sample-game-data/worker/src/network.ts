import { RouteNetwork } from "my-game-data";
import type { Database } from "./database.ts";
import { Galaxy } from "./galaxy.ts";

// An id for each route would take the Worker longer to parse than the free plan allows. So D1 numbers the origins,
// skipping from one to the next in the index, and gives a row of whole numbers for each destination. It reads no route
// if the galaxy is incomplete, or is the one that the isolate has, ?1.
const ALL_ROUTES = `
  WITH RECURSIVE origins (number, id) AS (
    SELECT 0, (SELECT min(origin_id) FROM {routes}) FROM {galaxy} WHERE id = 1 AND complete AND content_hash <> ?1
    UNION ALL
    SELECT number + 1, (SELECT min(origin_id) FROM {routes} WHERE origin_id > id) FROM origins WHERE id NOT NULL)
  SELECT NULL AS id, 0 AS x, 0 AS y, 0 AS routes, json_group_array(json_array(id, x, y)) AS list
  FROM (SELECT id, x, y FROM origins CROSS JOIN {systems} USING (id) ORDER BY number)
  UNION ALL
  SELECT id, x, y, routes, list FROM (
    SELECT destination_id AS id, count(*) AS routes,
      '[' || group_concat(number || ',' || CAST(round(cost * 1000) AS INTEGER)) || ']' AS list
    FROM origins CROSS JOIN {routes} ON origin_id = origins.id
    WHERE NOT (SELECT retired FROM {systems} WHERE id = origins.id)
    GROUP BY destination_id)
  CROSS JOIN {systems} USING (id) WHERE NOT retired`;

const DISCOVERIES = `
  SELECT origin_id AS originId, destination_id AS destinationId, cost, costmap_hash AS costmapHash,
    origin.x AS originX, origin.y AS originY, destination.x AS destinationX, destination.y AS destinationY
  FROM {player_routes}
  JOIN {systems} origin ON origin.id = origin_id AND NOT origin.retired
  JOIN {systems} destination ON destination.id = destination_id AND NOT destination.retired
  WHERE player_id = ?1`;

interface Discovery {
  originId: string;
  destinationId: string;
  cost: number;
  costmapHash: string;
  originX: number;
  originY: number;
  destinationX: number;
  destinationY: number;
}

/** A JSON list of the origins as [id, x, y]; or, for a destination, of each route's origin and its cost in thousandths. */
interface PackedRoutes {
  id: string | null;
  x: number;
  y: number;
  routes: number;
  list: string;
}

export type KnownRoutes = ReturnType<typeof networkOf> & { discoveries: Discovery[] };

// Kept for the life of the isolate. A value, not a promise: a request must not wait on another's query.
let kept: { hash: string; shared: ReturnType<typeof networkOf> } | undefined;

/** Opens the galaxy with the routes that everyone knows, which an isolate reads once for each, and those of one player. */
export async function openWithRoutes(db: Database, ids: string[], player: string | null) {
  const before = kept;
  const { galaxy, rows } = await Galaxy.openWith<[PackedRoutes, Discovery]>(
    db,
    ids,
    [ALL_ROUTES, before?.hash ?? ""],
    [DISCOVERIES, player],
  );
  const [packed, discoveries] = rows;
  kept = before?.hash === galaxy.contentHash ? before : { hash: galaxy.contentHash, shared: networkOf(packed) };
  return { galaxy, known: { ...kept.shared, discoveries } };
}

export function networkOf(rows: PackedRoutes[]) {
  const systems: [id: string, x: number, y: number][] = JSON.parse(rows.find(({ id }) => id === null)?.list ?? "[]");
  const numbers = new Map(systems.map((system, number) => [system[0], number]));
  const routes = new Float64Array(3 * rows.reduce((sum, row) => sum + row.routes, 0));
  let filled = 0;
  for (const { id, x, y, list } of rows) {
    if (id === null) continue;
    const destination = numbers.get(id) ?? systems.push([id, x, y]) - 1;
    const pairs: number[] = JSON.parse(list);
    for (let at = 0; at < pairs.length; at += 2) {
      routes[filled++] = pairs[at];
      routes[filled++] = destination;
      routes[filled++] = pairs[at + 1] / 1000;
    }
  }
  const ids = systems.map((system) => system[0]);
  return { ids, systems, routes, network: RouteNetwork.numbered(ids, routes) };
}
