import { eventFromRow, type Bodies, type Overlay, type Rows, type SystemState } from "my-game-data";
import { ifNoTable, type Database } from "./database.ts";
import type { Place } from "./places.ts";

export const END_OF_TIME = BigInt(Number.MAX_SAFE_INTEGER);

export const columnsOf = ({ galaxy, x, y, z }: Place["site"]) => [galaxy, x, y, z].map(String);

/** A place's events up to a time. A database of schema 1 has no view of them, and no colonies. */
export async function historyOf(db: Database, place: Place, time: bigint) {
  const read = (table: string) =>
    db.all<Rows["events"]>(
      `SELECT * FROM ${table} WHERE galaxy = ?1 AND x = ?2 AND y = ?3 AND z = ?4 AND time <= ?5`,
      ...columnsOf(place.site),
      Number(time),
    );
  return ((await read("{events_full}").catch(ifNoTable)) ?? (await read("{events}"))).map(eventFromRow);
}

export function stateOf(overlay: Overlay, place: Place, bodies: Bodies, time: bigint) {
  const profile = place.profile();
  return profile ? overlay.applyTo(profile, bodies, time) : overlay.apply(place.site, place.name, bodies, time);
}

/** Coordinates are text, because JSON's readers round numbers beyond 2^53. */
export function stateJson({ profile, ignored, ...rest }: SystemState) {
  const [galaxy, x, y, z] = profile ? columnsOf(profile) : [];
  return { ...rest, profile: profile && { ...profile, galaxy, x, y, z }, ignored: ignored.map((event) => event.id) };
}
