import { Frontier, metadata } from "my-game-data";
import type { Query } from "./query.ts";
import type { Endpoint } from "./router.ts";

// The work grows with the cube of the radius, and with each name. These keep it within the free plan's CPU.
const DEFAULT_RADIUS = 20;
const MAX_RADIUS = 32;
const DEFAULT_LIMIT = 50;
const MAX_LIMIT = 100;

export const frontier = Frontier.of(metadata);

export function siteIn(query: Query) {
  return { galaxy: query.long("galaxy", 0n), x: query.long("x"), y: query.long("y"), z: query.long("z", 0n) };
}

export const listFrontier: Endpoint = ({ query }) => {
  const radius = query.count("radius", MAX_RADIUS, DEFAULT_RADIUS);
  const limit = query.count("limit", MAX_LIMIT, DEFAULT_LIMIT);
  return Response.json({ systems: survey(siteIn(query), radius, limit) });
};

/** Coordinates are text, because JSON's readers round numbers beyond 2^53. */
export function survey({ galaxy, x, y, z }: ReturnType<typeof siteIn>, radius = DEFAULT_RADIUS, limit = DEFAULT_LIMIT) {
  const space = frontier.galaxy(galaxy);
  return space
    .within(x, y, z, radius)
    .slice(0, limit)
    .map((system) => {
      const at = system.position;
      const distance = Number(Math.hypot(Number(at.x - x), Number(at.y - y), Number(at.z - z)).toFixed(3));
      return { name: space.name(system), galaxy: `${galaxy}`, x: `${at.x}`, y: `${at.y}`, z: `${at.z}`, distance };
    });
}
