import type { Bodies, StarSystem, SystemProfile } from "my-game-data";
import { frontier, siteIn } from "./frontier.ts";
import { Galaxy } from "./galaxy.ts";
import { Refusal } from "./refusal.ts";
import type { Call } from "./router.ts";

/** A system of the chart or of the frontier. */
export interface Place {
  site: ReturnType<typeof siteIn>;
  name: string;
  charted?: StarSystem;
  /** As generated. A frontier system with nowhere to land has none. */
  profile(): StarSystem | SystemProfile | undefined;
  bodies(): Promise<Bodies>;
}

/** The place that a request names: with `system=ID` on the chart, or with `x`, `y`, `z` and `galaxy` beyond it. */
async function placeIn({ db, query }: Call): Promise<Place> {
  if (query.has("system") === query.has("x"))
    throw new Refusal(400, "Name a place, either with system or with x and y.");
  if (query.has("system")) {
    const id = query.text("system");
    const galaxy = await Galaxy.open(db, id);
    const charted = galaxy.system(id);
    const site = { galaxy: 0n, x: BigInt(charted.x), y: BigInt(charted.y), z: 0n };
    return { site, name: charted.name, charted, profile: () => charted, bodies: () => galaxy.bodies(charted) };
  }
  const site = siteIn(query);
  const space = frontier.galaxy(site.galaxy);
  const system = space.system(site.x, site.y, site.z);
  if (!system) throw new Refusal(404, `The frontier has no system at (${site.x}, ${site.y}, ${site.z}).`);
  return { site, name: space.name(system), profile: () => space.profile(system), bodies: async () => system.bodies };
}

/** The frontier itself needs no database, but its events do. */
export async function storedPlace(call: Call) {
  const place = await placeIn(call);
  if (!place.charted) await Galaxy.open(call.db);
  return place;
}
