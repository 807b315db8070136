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
