import { Overlay, type SystemState } from "my-game-data";
import { END_OF_TIME, historyOf, stateOf, stateJson } from "./history.ts";
import { storedPlace } from "./places.ts";
import { record, recordedBefore, type NewEvent } from "./recording.ts";
import { Refusal } from "./refusal.ts";
import type { Endpoint } from "./router.ts";

const MAX_SETTLERS = 2 ** 31 - 1;

/** Lands settlers, who found a colony or join it. If two landings race for the last room, the overlay ignores one. */
export const colonise: Endpoint = async (call) => {
  const { db, query } = call;
  const time = query.long("time");
  const settlers = query.count("settlers", MAX_SETTLERS, 0);
  if (settlers < 1) throw new Refusal(400, "settlers must be a whole number from 1.");
  if (time > END_OF_TIME || time < -END_OF_TIME) throw new Refusal(400, "time must be a safe integer.");
  const key = query.text("key");
  const place = await storedPlace(call);
  const [history, bodies] = await Promise.all([historyOf(db, place, time), place.bodies()]);

  const last = history.reduce((most, event) => Math.max(most, Number(event.id)), 0);
  const landing: NewEvent = { id: last + 1, site: place.site, time, kind: "COLONISED", target: "SYSTEM", settlers };
  const trial = stateOf(Overlay.of([...history, landing]), place, bodies, time);
  const id = trial.ignored.includes(landing) ? undefined : await record(db, key, landing);
  if (id !== undefined) return colony(201, id, trial);

  // A retry may find the colony filled by its own first try, which may have landed since the history was read.
  const earlier = await recordedBefore(db, key, landing);
  if (earlier === undefined) throw new Refusal(409, `${trial.name} ${obstacleIn(trial)}.`);
  return colony(200, earlier, stateOf(Overlay.of(await historyOf(db, place, time)), place, bodies, time));
};

function colony(status: number, id: number, state: SystemState) {
  return Response.json({ id, settlers: state.settlers, profile: stateJson(state).profile }, { status });
}

function obstacleIn({ profile, settlers }: SystemState) {
  if (!profile) return "has no world to land on";
  return settlers ? "has no more room" : "is inhabited already";
}
