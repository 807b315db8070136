-- The fields that came after schema 1, as one JSON object. A system in which they are all empty has no row.
CREATE TABLE IF NOT EXISTS {system_extras} (
  system_id TEXT PRIMARY KEY,
  fields TEXT NOT NULL
) STRICT, WITHOUT ROWID;
-- Most systems have only a few short words there. A row for each would use a tenth of a day's free writes, so they
-- share one by the first two letters of their ids, as a JSON object of such objects.
CREATE TABLE IF NOT EXISTS {system_extras_packed} (
  id_start TEXT PRIMARY KEY,
  fields_by_id TEXT NOT NULL
) STRICT, WITHOUT ROWID;
CREATE VIEW {systems_full} AS SELECT :all_fields, retired FROM (
  SELECT s.*, coalesce(own.fields, iif(instr(fields_by_id, json_quote(s.id) || ':{'),
    fields_by_id -> (char(36) || '.' || json_quote(s.id)), NULL)) AS later_fields
  FROM {systems} s LEFT JOIN {system_extras} own ON own.system_id = s.id
  LEFT JOIN {system_extras_packed} ON id_start = substr(s.id, 1, 2));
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
