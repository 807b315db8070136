import { metadata, Voyages, type CostMap, type Rows } from "my-game-data";
import { isOnMap, mapUnder } from "./chunks.ts";
import { Galaxy } from "./galaxy.ts";
import { leg, type Path } from "./geometry.ts";
import type { Query } from "./query.ts";
import { offTheMap, Refusal } from "./refusal.ts";
import type { Endpoint } from "./router.ts";

// A route that was found on the present map comes before one that was not.
const KNOWN_ROUTE = `
  SELECT cost, path, 0 AS outdated FROM {routes} WHERE origin_id = ?2 AND destination_id = ?3
  UNION ALL
  SELECT cost, path, costmap_hash <> (SELECT costmap_hash FROM {galaxy} WHERE id = 1) FROM {player_routes}
  WHERE player_id = ?1 AND origin_id = ?2 AND destination_id = ?3
  ORDER BY outdated LIMIT 1`;

// ?1 is a JSON array of [x, least y, greatest y]. One row of JSON is far quicker to receive than a row for each system.
const ALONG_PATH = `
  SELECT json_group_array(json_object(
    'id', s.id, 'name', name, 'x', x, 'y', y, 'classification', classification,
    'hazards', json(hazards))) AS systems
  FROM json_each(?1) span CROSS JOIN {systems_full} s
  WHERE x = span.value ->> 0 AND y BETWEEN span.value ->> 1 AND span.value ->> 2 AND NOT retired`;

type KnownRoute = Pick<Rows["routes"], "cost" | "path"> & { outdated: number };

type CellCosts = Pick<CostMap, "costAt">;

/** For what needs no map: jumps, and the weather's own toll. */
export const OPEN_SPACE: CellCosts = { costAt: () => 1 };

const frontierVoyages = Voyages.of(metadata, OPEN_SPACE);

/** A galaxy of the first release has no rules of travel, so it takes the package's. */
export function voyagesOf({ metadata: loaded }: Galaxy, map: CellCosts) {
  return Voyages.of(loaded.config.voyages ? loaded : { ...metadata, costMapConfig: loaded.costMapConfig }, map);
}

const tripIn = (query: Query) => ({ period: query.long("period"), voyage: query.text("voyage", "text") });

/** One leg, by a public route or one of the player's. It stores nothing: what an event costs is the game's to say. */
export const travel: Endpoint = async ({ db, query }) => {
  const player = query.optionalText("player");
  const trip = tripIn(query);
  const ids = [query.text("from"), query.text("to")];
  const {
    galaxy,
    rows: [[route]],
  } = await Galaxy.openWith<[KnownRoute]>(db, ids, [KNOWN_ROUTE, player, ...ids.toSorted()]);
  const [from, to] = ids.map((id) => galaxy.system(id));
  if (!route) throw new Refusal(404, `No known route joins ${from.name} and ${to.name}. Explore it first.`);

  const known = leg(from.id, to.id, route.cost, JSON.parse(route.path), to.id < from.id);
  if (!isOnMap(galaxy, known.path)) throw offTheMap();
  const spans = JSON.stringify(spansRound(known.path));
  const { map, rows } = await mapUnder<{ systems: string }>(galaxy, known.path, [ALONG_PATH, spans]);
  const outcome = voyagesOf(galaxy, map).travel(known.path, { ...trip, nearby: JSON.parse(rows[0].systems) });
  return Response.json({ ...known, ...outcome, outdated: Boolean(route.outdated) });
};

/** For each column within reach of a path, its x and the least and greatest y that are. */
export function spansRound(path: Path) {
  const reach = Voyages.REACH;
  const spans = new Map<number, number[]>();
  for (const [x, y] of path) {
    for (let column = x - reach; column <= x + reach; column++) {
      const span = spans.get(column) ?? spans.set(column, [column, y, y]).get(column)!;
      span[1] = Math.min(span[1], y - reach);
      span[2] = Math.max(span[2], y + reach);
    }
  }
  return [...spans.values()];
}

export const jump: Endpoint = ({ query }) => {
  const [from, to, trip] = [jumpEndIn(query, "from"), jumpEndIn(query, "to"), tripIn(query)];
  try {
    return Response.json(frontierVoyages.jump(from, to, trip));
  } catch (error) {
    throw error instanceof RangeError ? new Refusal(400, error.message) : error;
  }
};

/** Each end is in the form that a jump takes. */
export const listGates: Endpoint = () => {
  const text = ({ galaxy, x, y, z }: ReturnType<typeof jumpEndIn>) => [galaxy, x, y, z].join();
  const gates = frontierVoyages.gates().map((gate) => ({ ...gate, from: text(gate.from), to: text(gate.to) }));
  return Response.json({ gates });
};

function jumpEndIn(query: Query, name: string) {
  const text = query.text(name, "galaxy,x,y,z, in text");
  if (!/^-?\d+(,-?\d+){3}$/.test(text)) throw new Refusal(400, `${name} must be four whole numbers: galaxy,x,y,z.`);
  const [galaxy, x, y, z] = text.split(",").map(BigInt);
  return { galaxy, x, y, z };
}
