// An example, with NO AUTHENTICATION: it believes whatever player id a request names. Authentication is the game's
// job. So are its rules, such as whether a player is at the system that they explore from.
import { GalaxyDatabase, unavailable } from "./database.mjs";
import { CURRENT_ROUTE, DISCOVERIES, LEG_PATHS, NEARBY, SAVE_DISCOVERY } from "./queries.mjs";
import { Refusal } from "./refusal.mjs";

/** @typedef {(galaxy: GalaxyDatabase, query: URLSearchParams, id: string) => Promise<Response>} Endpoint */

const MAX_ID_LENGTH = 128;
const MAX_RADIUS = 100;
const DEFAULT_LIMIT = 50;
const MAX_LIMIT = 500;

/** @type {[string, RegExp, Endpoint][]} */
const ENDPOINTS = [
  ["GET", /^\/systems\/([^/]+)$/, getSystem],
  ["GET", /^\/systems\/([^/]+)\/nearby$/, listNearby],
  ["GET", /^\/journey$/, planJourney],
  ["POST", /^\/explore$/, explore],
];

/** @satisfies {ExportedHandler<{ DB: D1Database }>} */
export default {
  async fetch(request, env) {
    try {
      const { pathname, searchParams } = new URL(request.url);
      for (const [method, pattern, endpoint] of ENDPOINTS) {
        const match = pattern.exec(pathname);
        if (!match) continue;
        if (request.method !== method) throw new Refusal(405, `Use ${method}.`, { Allow: method });
        return await endpoint(await GalaxyDatabase.open(env.DB), searchParams, match[1]);
      }
      throw new Refusal(404, "Try GET /systems/ID, GET /systems/ID/nearby, GET /journey or POST /explore.");
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      return Response.json({ error: error.message }, { status: error.status, headers: error.headers });
    }
  },
};

/** @type {Endpoint} */
async function getSystem(galaxy, _, id) {
  const system = await galaxy.system(id);
  const [trade_codes, hazards, tags] = [system.trade_codes, system.hazards, system.tags].map((list) =>
    JSON.parse(list),
  );
  const fields = Object.entries({ ...system, trade_codes, hazards, tags, retired: undefined });
  const body = Object.fromEntries(fields.map(([column, value]) => [camelCase(column), value]));
  return Response.json({ ...body, isOikumene: Boolean(body.isOikumene) });
}

/** @type {Endpoint} */
async function listNearby(galaxy, query, id) {
  const radius = numberIn(query, "radius", Math.max(MAX_RADIUS, galaxy.maxRange)) ?? galaxy.maxRange;
  const limit = numberIn(query, "limit", MAX_LIMIT) ?? DEFAULT_LIMIT;
  if (!Number.isInteger(limit)) throw new Refusal(400, "limit must be a whole number.");
  const centre = await galaxy.system(id);
  const rows = await galaxy.query(NEARBY, centre.x, centre.y, radius, limit);
  const systems = rows.map((row) => ({ ...row, distance: Number(distance(centre, row).toFixed(3)) }));
  return Response.json({ systems });
}

/** @type {Endpoint} */
async function planJourney(galaxy, query) {
  const player = query.has("player") ? idIn(query, "player") : null;
  const [from, to] = await endsIn(galaxy, query);
  const discoveries = player === null ? [] : await galaxy.query(DISCOVERIES, player);
  const journey = (await galaxy.network()).planJourney(from.id, to.id, { discoveries });
  if (!journey) throw new Refusal(404, `No known routes lead from ${from.name} to ${to.name}.`);

  const keys = journey.legs.map(({ route }) => [route.originId, route.destinationId, "costmapHash" in route]);
  const paths = await galaxy.query(LEG_PATHS, player, JSON.stringify(keys));
  if (paths.some((row) => row.path === null)) throw unavailable();
  const legs = journey.legs.map(({ fromId, toId, route }, at) => ({
    ...leg(fromId, toId, route.cost, JSON.parse(paths[at].path), fromId !== route.originId),
    discovered: "costmapHash" in route,
    outdated: "costmapHash" in route && route.costmapHash !== galaxy.costmapHash,
  }));
  return Response.json({ cost: journey.cost, legs });
}

/** @type {Endpoint} */
async function explore(galaxy, query) {
  const player = idIn(query, "player");
  const [from, to] = await endsIn(galaxy, query);
  if (from.id === to.id) throw new Refusal(400, "from and to must be different systems.");
  const apart = distance(from, to);
  if (apart > galaxy.maxRange) {
    throw new Refusal(400, `${to.name} is ${apart.toFixed(3)} from ${from.name}; the range is ${galaxy.maxRange}.`);
  }

  // Stored once, from the lesser id, like the galaxy's own routes.
  const reversed = to.id < from.id;
  const [origin, destination] = reversed ? [to, from] : [from, to];
  const key = [player, origin.id, destination.id, galaxy.costmapHash];
  const [stored] = await galaxy.query(CURRENT_ROUTE, ...key);
  if (stored) {
    const route = leg(from.id, to.id, stored.cost, JSON.parse(stored.path), reversed);
    return Response.json({ ...route, discovered: Boolean(stored.discovered) });
  }
  const { cost, path } = (await galaxy.costMap()).findRoute(origin, destination);
  await galaxy.query(SAVE_DISCOVERY, ...key, cost, JSON.stringify(path));
  return Response.json({ ...leg(from.id, to.id, cost, path, reversed), discovered: true }, { status: 201 });
}

/** @type {(fromId: string, toId: string, cost: number, path: number[][], reversed: boolean) => object} */
const leg = (fromId, toId, cost, path, reversed) => ({ fromId, toId, cost, path: reversed ? path.toReversed() : path });

/** @type {(a: { x: number, y: number }, b: { x: number, y: number }) => number} */
const distance = (a, b) => Math.sqrt((a.x - b.x) ** 2 + (a.y - b.y) ** 2);

/** @param {string} column */
const camelCase = (column) => column.replace(/_(.)/g, (_, letter) => letter.toUpperCase());

/** @type {(galaxy: GalaxyDatabase, query: URLSearchParams) => Promise<import("./database.mjs").SystemRow[]>} */
const endsIn = (galaxy, query) => Promise.all([idIn(query, "from"), idIn(query, "to")].map((id) => galaxy.system(id)));

/** @type {(query: URLSearchParams, name: string) => string} */
function idIn(query, name) {
  const id = query.get(name);
  if (!id || id.length > MAX_ID_LENGTH) {
    throw new Refusal(400, `${name} must be an id of 1 to ${MAX_ID_LENGTH} characters.`);
  }
  return id;
}

/** @type {(query: URLSearchParams, name: string, most: number) => number | undefined} */
function numberIn(query, name, most) {
  const text = query.get(name);
  if (text === null) return undefined;
  if (!/^\d+(\.\d+)?$/.test(text) || Number(text) > most) {
    throw new Refusal(400, `${name} must be a number from 0 to ${most}.`);
  }
  return Number(text);
}
