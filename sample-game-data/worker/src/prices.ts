import { Cycles, metadata, type Commodity, type Site, type StarSystem } from "my-game-data";
import { placeIn } from "./places.ts";
import type { Endpoint } from "./router.ts";

const COMMODITIES: Commodity[] = ["FOOD", "WATER", "ORE", "FUEL", "MACHINERY", "ELECTRONICS", "MEDICINE", "LUXURIES"];

const cycles = Cycles.of(metadata);

export const getPrices: Endpoint = async (call) => {
  const period = call.query.long("period");
  const { charted, site } = await placeIn(call);
  return Response.json(market(charted ?? site, period));
};

export function market(place: StarSystem | Site, period: bigint) {
  return {
    prices: Object.fromEntries(COMMODITIES.map((commodity) => [commodity, cycles.price(commodity, place, period)])),
    influence: cycles.influence(place, period),
  };
}
