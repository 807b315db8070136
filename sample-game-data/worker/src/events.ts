import { Overlay, type GameEvent } from "my-game-data";
import { END_OF_TIME, historyOf, stateJson, stateOf } from "./history.ts";
import { storedPlace, type Place } from "./places.ts";
import { record, recordedBefore, type NewEvent } from "./recording.ts";
import { Refusal } from "./refusal.ts";
import type { Endpoint } from "./router.ts";

/** Those that the table takes. Settlers land by `colonise`. */
const KINDS = ["MINED", "DESTROYED", "RENAMED"];
const MAX_NAME_LENGTH = 128;

export const recordEvent: Endpoint = async (call) => {
  const key = call.query.optionalText("key");
  const { site } = await storedPlace(call);
  const event = await eventIn(call.request, site);
  const id = await record(call.db, key, event);
  if (id === undefined) return Response.json({ id: await recordedBefore(call.db, key, event) });
  return Response.json({ id }, { status: 201 });
};

export const getState: Endpoint = async (call) => {
  const time = call.query.long("time", END_OF_TIME);
  const place = await storedPlace(call);
  const bodies = await place.bodies();
  const overlay = Overlay.of(await historyOf(call.db, place, time));
  return Response.json(stateJson(stateOf(overlay, place, bodies, time)));
};

async function eventIn(request: Request, site: Place["site"]): Promise<NewEvent> {
  const given = await request.json<Required<GameEvent> | null>().catch(() => null);
  if (!given || !Number.isSafeInteger(given.time)) {
    throw new Refusal(400, "The body must be a JSON object with a kind, a target and a time that is a whole number.");
  }
  const { time, kind, target, body = 0, amount = 0, name = "" } = given;
  if (!KINDS.includes(kind)) throw new Refusal(400, `The kind of an event must be one of ${KINDS.join(", ")}.`);
  const event = { id: 0, site, time, kind, target, body, amount, name };
  try {
    // Whatever the overlay would refuse later must not be stored.
    Overlay.of([event]);
  } catch (error) {
    throw error instanceof RangeError ? new Refusal(400, error.message.replace("event 0", "an event")) : error;
  }
  if (!Number.isSafeInteger(body)) throw new Refusal(400, "The body of an event is too large an index.");
  if (name.length > MAX_NAME_LENGTH || name.startsWith("\0")) {
    throw new Refusal(400, `The name of an event must be text of at most ${MAX_NAME_LENGTH} characters.`);
  }
  return event;
}
