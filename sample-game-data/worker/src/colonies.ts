import { Overlay, type GameEvent, type Rows } from "my-game-data";
import { columnsOf, END_OF_TIME, historyOf, stateOf, stateJson } from "./history.ts";
import { storedPlace } from "./places.ts";
import { Refusal } from "./refusal.ts";
import type { Endpoint } from "./router.ts";

// The released table cannot take a new kind, so a landing is an event that mines nothing, with a row beside it.
const RECORD = `INSERT INTO {events} (galaxy, x, y, z, time, kind, target) VALUES (?1, ?2, ?3, ?4, ?5, 'mined', 'system')`;
const LAND = `INSERT INTO {event_settlers} (event_id, settlers) VALUES (last_insert_rowid(), ?1) RETURNING event_id`;

const MAX_SETTLERS = 2 ** 31 - 1;

/** Lands settlers, who found a colony or join it. If two landings race for the last room, the overlay ignores one. */
export const colonise: Endpoint = async (call) => {
  const time = call.query.long("time");
  const settlers = call.query.count("settlers", MAX_SETTLERS, 0);
  if (settlers < 1) throw new Refusal(400, "settlers must be a whole number from 1.");
  if (time > END_OF_TIME || time < -END_OF_TIME) throw new Refusal(400, "time must be a safe integer.");
  const place = await storedPlace(call);
  const [history, bodies] = await Promise.all([historyOf(call.db, place, time), place.bodies()]);

  const id = 1n + BigInt(history.reduce((most, event) => Math.max(most, Number(event.id)), 0));
  const landing: GameEvent = { id, site: place.site, time, kind: "COLONISED", target: "SYSTEM", settlers };
  const state = stateOf(Overlay.of([...history, landing]), place, bodies, time);
  if (state.ignored.includes(landing)) {
    const why = !state.profile
      ? "has no world to land on"
      : state.settlers
        ? "has no more room"
        : "is inhabited already";
    throw new Refusal(409, `${state.name} ${why}.`);
  }
  const [, [stored]] = await call.db.batch<[never, Pick<Rows["event_settlers"], "event_id">]>(
    [RECORD, ...columnsOf(place.site), Number(time)],
    [LAND, settlers],
  );
  const { profile } = stateJson(state);
  return Response.json({ id: stored.event_id, settlers: state.settlers, profile }, { status: 201 });
};
