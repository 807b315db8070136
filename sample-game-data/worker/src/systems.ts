import { stationOf, type Rows } from "my-game-data";
import { Galaxy } from "./galaxy.ts";
import { Refusal } from "./refusal.ts";
import type { Endpoint } from "./router.ts";

export type SystemSummary = Pick<Rows["systems"], "id" | "name" | "x" | "y" | "classification">;

// A range, unlike LIKE, always uses the index and gives no character a meaning. The column ignores ASCII case.
const BY_NAME = `
  SELECT id, name, x, y, classification FROM {systems}
  WHERE name >= ?1 AND name < ?1 || char(0x10FFFF) AND NOT retired ORDER BY name LIMIT ?2`;

const DEFAULT_MATCHES = 20;
const MAX_MATCHES = 100;

export const searchByName: Endpoint = async ({ db, query }) => {
  const name = query.text("name", "the start of a name,");
  const limit = query.count("limit", MAX_MATCHES, DEFAULT_MATCHES);
  await Galaxy.open(db);
  return Response.json({ systems: await db.all<SystemSummary>(BY_NAME, name, limit) });
};

export const getSystem: Endpoint = async ({ db, id }) => {
  const galaxy = await Galaxy.open(db, id);
  const { retired: _, ...row } = galaxy.systemRow(id);
  return Response.json({
    ...Object.fromEntries(Object.entries(row).map(([column, value]) => [camelCase(column), value])),
    isOikumene: Boolean(row.is_oikumene),
    tradeCodes: JSON.parse(row.trade_codes),
    hazards: JSON.parse(row.hazards),
    tags: JSON.parse(row.tags),
  });
};

export const getBodies: Endpoint = async ({ db, id }) => {
  const galaxy = await Galaxy.open(db, id);
  return Response.json(await galaxy.bodies(galaxy.system(id)));
};

export const getStation: Endpoint = async ({ db, id }) => {
  const galaxy = await Galaxy.open(db, id);
  const system = galaxy.system(id);
  const station = stationOf(galaxy.metadata, system);
  if (!station) throw new Refusal(404, `${system.name} has no station.`);
  return Response.json(station);
};

const camelCase = (column: string) => column.replace(/_(.)/g, (_, letter) => letter.toUpperCase());
