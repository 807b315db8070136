// The exact cost of a route in a period needs its path and the map, and a request cannot afford those of every route.
// So the search weighs each route by the conditions at its two ends. Its journey and the calm one are then costed
// exactly, and the cheaper wins.
import { RouteNetwork, type Voyages } from "my-game-data";
import { isOnMap, mapUnder } from "./chunks.ts";
import type { Database } from "./database.ts";
import type { Galaxy } from "./galaxy.ts";
import { legsOf } from "./legs.ts";
import type { KnownRoutes } from "./network.ts";
import { offTheMap } from "./refusal.ts";
import { OPEN_SPACE, voyagesOf } from "./voyage.ts";

const POSITIONS = `
  SELECT json_group_array(json_array(s.id, x, y)) AS list FROM json_each(?1) wanted CROSS JOIN {systems} s ON s.id = value`;

/** An id follows from the position, so no upgrade moves it. Only the public network's are kept. */
const kept = new Map<string, number[]>();

export async function journeyInPeriod(
  db: Database,
  galaxy: Galaxy,
  known: KnownRoutes & { player: string | null },
  [fromId, toId]: string[],
  period: bigint,
) {
  const { network, discoveries } = known;
  const calm = network.planJourney(fromId, toId, { discoveries });
  if (!calm) return null;
  const positions = await positionsOf(db, known);
  // One `Voyages` serves both steps, so that the period's weather and politics are worked out once.
  let map = OPEN_SPACE;
  const voyages = voyagesOf(galaxy, { costAt: (cell) => map.costAt(cell) });
  const weighed = weigh(known, positions, voyages, period);
  const detour = weighed.network.planJourney(fromId, toId, weighed) ?? calm;

  const legs = await legsOf(db, galaxy, known.player, [...calm.legs, ...detour.legs]);
  const choices = [legs.slice(0, calm.legs.length), legs.slice(calm.legs.length)].filter((choice) =>
    choice.every(({ path }) => isOnMap(galaxy, path)),
  );
  if (choices.length === 0) throw offTheMap();
  const cells = choices.flat().flatMap(({ path }) => path);
  map = (await mapUnder(galaxy, cells)).map;
  return choices
    .map((choice) => voyages.reprice(choice, period))
    .map((legs) => ({ cost: Math.round(legs.reduce((sum, leg) => sum + leg.cost, 0) * 1000) / 1000, legs }))
    .reduce((best, choice) => (choice.cost < best.cost ? choice : best));
}

async function positionsOf(db: Database, { ids, discoveries }: KnownRoutes) {
  const all = [...ids, ...discoveries.flatMap((route) => [route.originId, route.destinationId])];
  const wanted = all.filter((id) => !kept.has(id));
  const positions = new Map(kept);
  if (wanted.length === 0) return positions;
  const [{ list }] = await db.all<{ list: string }>(POSITIONS, JSON.stringify(wanted));
  for (const [id, x, y] of JSON.parse(list)) positions.set(id, [x, y]);
  for (const id of ids) kept.set(id, positions.get(id)!);
  return positions;
}

/** `sky` must have the map `OPEN_SPACE`, where the cost of one step is the factor of the period. */
export function weigh(
  { ids, routes, discoveries }: KnownRoutes,
  positions: Map<string, number[]>,
  sky: Voyages,
  period: bigint,
) {
  const factorAt = (id: string) => {
    const cell = positions.get(id)!;
    return sky.cost([cell, [cell[0] + 1, cell[1]]], period);
  };
  const factors = Float64Array.from(ids, factorAt);
  const weighed = routes.slice();
  for (let at = 0; at < weighed.length; at += 3) weighed[at + 2] *= (factors[routes[at]] + factors[routes[at + 1]]) / 2;
  return {
    network: RouteNetwork.numbered(ids, weighed),
    discoveries: discoveries.map((route) => ({
      ...route,
      cost: (route.cost * (factorAt(route.originId) + factorAt(route.destinationId))) / 2,
    })),
  };
}
