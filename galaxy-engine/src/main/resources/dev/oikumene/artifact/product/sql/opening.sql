CREATE TABLE IF NOT EXISTS {worlds} (
  world_id TEXT NOT NULL,
  product TEXT NOT NULL,
  content_hash TEXT NOT NULL,
  step INTEGER NOT NULL,
  complete INTEGER NOT NULL,
  PRIMARY KEY (world_id, product)
) STRICT, WITHOUT ROWID;
CREATE TABLE IF NOT EXISTS {worlds_retired} (
  world_id TEXT NOT NULL,
  table_name TEXT NOT NULL,
  row_key TEXT NOT NULL,
  PRIMARY KEY (world_id, table_name, row_key)
) STRICT, WITHOUT ROWID;
-- Always empty. Inserting a reason fails, and the error shows the name of its constraint. Format 1 gives the first reason.
CREATE TABLE IF NOT EXISTS {worlds_guard} (
  reason TEXT NOT NULL,
  CONSTRAINT "This database holds a different world under this id. Upgrade it with the SQL from the diff goal"
    CHECK (reason <> 'different world'),
  CONSTRAINT "An earlier file of this world has not been applied. Apply the files in name order"
    CHECK (reason <> 'out of order')
) STRICT;
