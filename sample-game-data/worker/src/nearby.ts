// D1 charges for each row that it scans, and the index on (x, y) would scan a box's whole strip of the galaxy. So this
// seeks each column of a circle by itself, and widens a small circle only until it holds enough systems.
import type { Database } from "./database.ts";
import { Galaxy } from "./galaxy.ts";
import { distance, type Point } from "./geometry.ts";
import type { Endpoint } from "./router.ts";
import type { SystemSummary } from "./systems.ts";

// ?4 is a JSON array of how far each column reaches up and down. CROSS JOIN makes the columns the outer loop.
const IN_CIRCLE = `
  SELECT s.id, name, x, y, classification FROM json_each(?4) span CROSS JOIN {systems} s
  WHERE x = ?1 - ?3 + span.key AND y BETWEEN ?2 - span.value AND ?2 + span.value
    AND (x <> ?1 OR y <> ?2) AND NOT retired
  ORDER BY (x - ?1) * (x - ?1) + (y - ?2) * (y - ?2), x, y LIMIT ?5`;

const MAX_RADIUS = 100;
const DEFAULT_LIMIT = 50;
const MAX_LIMIT = 500;
/** Each circle aims at this many times the systems that are wanted, since a second try costs more than a margin. */
const MARGIN = 1.5;

export const listNearby: Endpoint = async ({ db, query, id }) => {
  const galaxy = await Galaxy.open(db, id);
  const { routeConfig, densityConfig } = galaxy.metadata;
  const radius = query.number("radius", Math.max(MAX_RADIUS, routeConfig.maxRange), routeConfig.maxRange);
  const limit = query.count("limit", MAX_LIMIT, DEFAULT_LIMIT);
  const centre = galaxy.system(id);

  let reach = Math.max(1, densityConfig.radius);
  let count = centre.density.neighborCount;
  let rows: SystemSummary[];
  do {
    reach = Math.min(radius, reach * Math.sqrt((MARGIN * limit) / Math.max(1, count)));
    rows = await inCircle(db, centre, reach, limit);
    count = rows.length;
  } while (count < limit && reach < radius);
  return Response.json({
    systems: rows.map((row) => ({ ...row, distance: Number(distance(centre, row).toFixed(3)) })),
  });
};

function inCircle(db: Database, centre: Point, radius: number, limit: number) {
  const columns = Math.floor(radius);
  const spans = Array.from({ length: 2 * columns + 1 }, (_, at) =>
    Math.floor(Math.sqrt(Math.floor(radius * radius) - (at - columns) ** 2)),
  );
  return db.all<SystemSummary>(IN_CIRCLE, centre.x, centre.y, columns, JSON.stringify(spans), limit);
}
