import { RouteNetwork } from "my-game-data";
import type { Galaxy } from "./galaxy.ts";

// A row for each system is far less for the Worker to parse than a row for each route.
const ALL_ROUTES = `
  SELECT destination_id, json_group_array(origin_id) AS origins, json_group_array(cost) AS costs FROM {routes}
  WHERE origin_id NOT IN (SELECT id FROM {systems} WHERE retired)
  GROUP BY destination_id HAVING NOT (SELECT retired FROM {systems} WHERE id = destination_id)`;

export interface RoutesTo {
  destination_id: string;
  origins: string;
  costs: string;
}

// Kept for the life of the isolate. A value, not a promise: a request must not wait on another's query.
let known: { hash: string; network: RouteNetwork } | undefined;

/** The routes that everyone knows. An isolate reads them once for each galaxy. */
export async function publicRoutes(galaxy: Galaxy) {
  if (known?.hash !== galaxy.contentHash) {
    known = { hash: galaxy.contentHash, network: networkOf(await galaxy.snapshot<RoutesTo>(ALL_ROUTES)) };
  }
  return known.network;
}

export function networkOf(rows: RoutesTo[]) {
  const routes = [];
  for (const row of rows) {
    const origins: string[] = JSON.parse(row.origins);
    const costs: number[] = JSON.parse(row.costs);
    for (let at = 0; at < origins.length; at++) {
      routes.push({ originId: origins[at], destinationId: row.destination_id, cost: costs[at] });
    }
  }
  return new RouteNetwork(routes);
}
