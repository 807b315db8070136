// An example, with NO AUTHENTICATION: it believes whatever player id a request names. Authentication is the game's
// job. So are its rules, such as whether a player is at the system that they explore from, or may destroy a planet.
import { colonise } from "./colonies.ts";
import { getState, recordEvent } from "./events.ts";
import { explore } from "./explore.ts";
import { listFrontier } from "./frontier.ts";
import { planJourney } from "./journey.ts";
import { listNearby } from "./nearby.ts";
import { getPrices } from "./prices.ts";
import { router } from "./router.ts";
import { getBodies, getStation, getSystem, searchByName } from "./systems.ts";
import { getValue, transferRoute } from "./trading.ts";
import { jump, listGates, travel } from "./voyage.ts";
import { warmUp } from "./warm-up.ts";

await warmUp();

export default router({
  "GET /systems": searchByName,
  "GET /systems/ID": getSystem,
  "GET /systems/ID/nearby": listNearby,
  "GET /systems/ID/bodies": getBodies,
  "GET /systems/ID/station": getStation,
  "GET /journey": planJourney,
  "POST /explore": explore,
  "GET /frontier": listFrontier,
  "GET /prices": getPrices,
  "POST /events": recordEvent,
  "GET /state": getState,
  "GET /voyage": travel,
  "GET /value": getValue,
  "POST /transfers": transferRoute,
  "POST /colonies": colonise,
  "GET /jump": jump,
  "GET /gates": listGates,
});
