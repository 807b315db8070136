import { journeyInPeriod } from "./forecast.ts";
import { legsOf } from "./legs.ts";
import { openWithRoutes } from "./network.ts";
import { Refusal } from "./refusal.ts";
import type { Endpoint } from "./router.ts";

export const planJourney: Endpoint = async ({ db, query }) => {
  const player = query.optionalText("player");
  const period = query.has("period") ? query.long("period") : null;
  const ids = [query.text("from"), query.text("to")];
  const { galaxy, known } = await openWithRoutes(db, ids, player);
  const [from, to] = ids.map((id) => galaxy.system(id));
  const inCalm = async () => {
    const journey = known.network.planJourney(from.id, to.id, known);
    return journey && { cost: journey.cost, legs: await legsOf(db, galaxy, player, journey.legs) };
  };
  const journey = await (period === null ? inCalm() : journeyInPeriod(db, galaxy, { ...known, player }, ids, period));
  if (!journey) throw new Refusal(404, `No known routes lead from ${from.name} to ${to.name}.`);
  return Response.json(journey);
};
