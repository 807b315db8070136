import {
  Cycles,
  metadata,
  Overlay,
  type Commodity,
  type Site,
  type StarSystem,
  type SystemProfile,
} from "my-game-data";
import { END_OF_TIME, historyOf, stateOf } from "./history.ts";
import { storedPlace } from "./places.ts";
import type { Endpoint } from "./router.ts";

const COMMODITIES: Commodity[] = ["FOOD", "WATER", "ORE", "FUEL", "MACHINERY", "ELECTRONICS", "MEDICINE", "LUXURIES"];

const cycles = Cycles.of(metadata);

export const getPrices: Endpoint = async (call) => {
  const period = call.query.long("period");
  const time = call.query.long("time", END_OF_TIME);
  const place = await storedPlace(call);
  const history = await historyOf(call.db, place, time);
  // A galaxy without bodies has no overlay, and only these events change a market.
  const changed = history.some(({ kind }) => kind === "COLONISED" || kind === "DESTROYED");
  const bodies = changed && metadata.config.bodies.enabled ? await place.bodies() : undefined;
  const profile = bodies ? stateOf(Overlay.of(history), place, bodies, time).profile : place.profile();
  return Response.json(market(profile ?? place.site, period));
};

export function market(place: StarSystem | SystemProfile | Site, period: bigint) {
  return {
    prices: Object.fromEntries(COMMODITIES.map((commodity) => [commodity, cycles.price(commodity, place, period)])),
    influence: cycles.influence(place, period),
  };
}
