// Stores an event once, however often its request is sent.
import type { GameEvent } from "my-game-data";
import { ifNoTable, type Database, type Statement } from "./database.ts";
import { columnsOf } from "./history.ts";
import type { Place } from "./places.ts";
import { Refusal } from "./refusal.ts";

// The game's own, so no load makes it. A game with migrations of its own would move it there.
const KEYS_TABLE = `
  CREATE TABLE IF NOT EXISTS {event_keys} (key TEXT PRIMARY KEY, terms TEXT NOT NULL, event_id INTEGER NOT NULL)
  STRICT, WITHOUT ROWID`;

// The steps of one transaction. The key is stored last, so each acts only if it was not seen before.
const UNSEEN = `NOT EXISTS (SELECT 1 FROM {event_keys} WHERE key = ?1)`;
const RECORD = `
  INSERT INTO {events} (galaxy, x, y, z, time, kind, target, body, amount, name)
  SELECT ?2, ?3, ?4, ?5, ?6, lower(?7), lower(?8), ?9, ?10, ?11 WHERE ${UNSEEN} RETURNING id`;
const LAND = `INSERT INTO {event_settlers} (event_id, settlers) SELECT last_insert_rowid(), ?2 WHERE ${UNSEEN}`;
const KEEP_KEY = `INSERT INTO {event_keys} SELECT ?1, ?2, last_insert_rowid() WHERE ?1 NOT NULL AND ${UNSEEN}`;

const EARLIER = `SELECT terms, event_id FROM {event_keys} WHERE key = ?1`;

export type NewEvent = GameEvent & { site: Place["site"] };

/** Gives the event's id, or `undefined` if the key was seen before. Without a key, it always stores the event. */
export async function record(db: Database, key: string | null, event: NewEvent) {
  const landing: Statement[] = event.kind === "COLONISED" ? [[LAND, key, event.settlers]] : [];
  const [, [stored]] = await db.batch<[never, { id: number }, ...never[]]>(
    [KEYS_TABLE],
    [RECORD, key, ...rowOf(event)],
    ...landing,
    [KEEP_KEY, key, termsOf(event)],
  );
  return stored?.id as number | undefined;
}

/** The id that this event got when it was first sent with this key, if it was. */
export async function recordedBefore(db: Database, key: string | null, event: NewEvent) {
  const [earlier] = (await db.all<{ terms: string; event_id: number }>(EARLIER, key).catch(ifNoTable)) ?? [];
  if (!earlier) return undefined;
  if (earlier.terms !== termsOf(event)) {
    throw new Refusal(409, `The key ${key} was used on other terms. Give each event its own.`);
  }
  return earlier.event_id;
}

/** The released table cannot take a new kind, so a landing is an event that mines nothing, with a row beside it. */
function rowOf({ site, time, kind, target, body = 0, amount = 0, name = "" }: NewEvent) {
  return [...columnsOf(site), Number(time), kind === "COLONISED" ? "MINED" : kind, target, body, amount, name];
}

const termsOf = (event: NewEvent) => JSON.stringify([...rowOf(event), event.settlers ?? 0]);
