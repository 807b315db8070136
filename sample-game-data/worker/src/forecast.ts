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
  // One `Voyages` serves both steps, so that the period's weather and politics are worked out once.
  let map = OPEN_SPACE;
  const voyages = voyagesOf(galaxy, { costAt: (cell) => map.costAt(cell) });
  const weighed = weigh(known, voyages, period);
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

/** `sky` must have the map `OPEN_SPACE`, where the cost of one step is the factor of the period. */
export function weigh({ ids, systems, routes, discoveries }: KnownRoutes, sky: Voyages, period: bigint) {
  const factorAt = (x: number, y: number) =>
    sky.cost(
      [
        [x, y],
        [x + 1, y],
      ],
      period,
    );
  const factors = Float64Array.from(systems, (system) => factorAt(system[1], system[2]));
  const weighed = routes.slice();
  for (let at = 0; at < weighed.length; at += 3) weighed[at + 2] *= (factors[routes[at]] + factors[routes[at + 1]]) / 2;
  return {
    network: RouteNetwork.numbered(ids, weighed),
    discoveries: discoveries.map((route) => ({
      ...route,
      cost:
        (route.cost * (factorAt(route.originX, route.originY) + factorAt(route.destinationX, route.destinationY))) / 2,
    })),
  };
}
