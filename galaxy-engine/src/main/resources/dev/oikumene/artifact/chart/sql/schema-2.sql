-- The fields that came after schema 1, as one JSON object. A system in which they are all empty has no row.
CREATE TABLE IF NOT EXISTS {system_extras} (
  system_id TEXT PRIMARY KEY,
  fields TEXT NOT NULL
) STRICT, WITHOUT ROWID;
CREATE VIEW {systems_full} AS SELECT :all_fields, retired
  FROM {systems} LEFT JOIN {system_extras} extras ON extras.system_id = id;
-- The cost map again, in squares of 64 cells. Base64, since D1 hands a Worker a blob as a slow array of numbers.
CREATE TABLE IF NOT EXISTS {costmap_chunks} (
  chunk INTEGER PRIMARY KEY,
  levels TEXT NOT NULL
) STRICT;
-- The game's. The kinds of `events` are frozen, so a row here makes one of its rows a landing. One table gives all ids.
CREATE TABLE IF NOT EXISTS {event_settlers} (
  event_id INTEGER PRIMARY KEY REFERENCES {events} (id) ON DELETE CASCADE ON UPDATE CASCADE,
  settlers INTEGER NOT NULL CHECK (settlers BETWEEN 1 AND 2147483647)
) STRICT;
CREATE VIEW {events_full} AS SELECT id, galaxy, x, y, z, time,
  iif(landing.settlers, 'colonised', kind) AS kind, iif(landing.settlers, 'system', target) AS target,
  iif(landing.settlers, 0, body) AS body, amount, name, ifnull(landing.settlers, 0) AS settlers
  FROM {events} LEFT JOIN {event_settlers} landing ON landing.event_id = id;
