export const GALAXY = `SELECT content_hash, costmap_hash, metadata FROM galaxy WHERE id = 1 AND complete`;

export const SYSTEM = `SELECT * FROM systems_full WHERE id = ?1`;

// For a database of schema 1, which gains that view with its next upgrade.
export const PLAIN_SYSTEM = `SELECT *, '[]' AS hazards, '[]' AS tags, '' AS notes FROM systems WHERE id = ?1`;

export const NEARBY = `
  SELECT id, name, x, y, classification FROM systems
  WHERE x BETWEEN ?1 - ?3 AND ?1 + ?3 AND y BETWEEN ?2 - ?3 AND ?2 + ?3
    AND (x - ?1) * (x - ?1) + (y - ?2) * (y - ?2) BETWEEN 1 AND ?3 * ?3 AND NOT retired
  ORDER BY (x - ?1) * (x - ?1) + (y - ?2) * (y - ?2), x, y LIMIT ?4`;

export const DISCOVERIES = `
  SELECT origin_id AS originId, destination_id AS destinationId, cost, costmap_hash AS costmapHash
  FROM player_routes
  JOIN systems origin ON origin.id = origin_id AND NOT origin.retired
  JOIN systems destination ON destination.id = destination_id AND NOT destination.retired
  WHERE player_id = ?1`;

// One query for any number of legs. ?2 is a JSON array of [origin id, destination id, discovered].
export const LEG_PATHS = `
  SELECT iif(value ->> 2,
    (SELECT path FROM player_routes WHERE player_id = ?1 AND origin_id = value ->> 0 AND destination_id = value ->> 1),
    (SELECT path FROM routes WHERE origin_id = value ->> 0 AND destination_id = value ->> 1)) AS path
  FROM json_each(?2) ORDER BY key`;

export const CURRENT_ROUTE = `
  SELECT cost, path, 0 AS discovered FROM routes WHERE origin_id = ?2 AND destination_id = ?3
  UNION ALL
  SELECT cost, path, 1 FROM player_routes
  WHERE player_id = ?1 AND origin_id = ?2 AND destination_id = ?3 AND costmap_hash = ?4
  ORDER BY discovered LIMIT 1`;

export const SAVE_DISCOVERY = `
  INSERT INTO player_routes (player_id, origin_id, destination_id, costmap_hash, cost, path)
  VALUES (?1, ?2, ?3, ?4, ?5, ?6)
  ON CONFLICT DO UPDATE SET cost = excluded.cost, path = excluded.path, costmap_hash = excluded.costmap_hash`;

// The last two read whole tables, once for each isolate and galaxy.
export const ALL_COST_MAP_PARTS = `SELECT data FROM costmap ORDER BY part`;

// A row for each system is far less for the Worker to parse than a row for each route.
export const ALL_ROUTES = `
  SELECT destination_id, json_group_array(origin_id) AS origins, json_group_array(cost) AS costs FROM routes
  WHERE origin_id NOT IN (SELECT id FROM systems WHERE retired)
  GROUP BY destination_id HAVING NOT (SELECT retired FROM systems WHERE id = destination_id)`;
