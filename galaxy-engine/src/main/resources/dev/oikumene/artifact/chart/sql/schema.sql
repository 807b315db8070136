CREATE TABLE IF NOT EXISTS {systems} (
  :first_fields,
  retired INTEGER NOT NULL DEFAULT 0
) STRICT, WITHOUT ROWID;
-- Unique among live rows only, as NULLs never collide. Unlike a partial index, these serve any query.
CREATE UNIQUE INDEX IF NOT EXISTS {systems_by_name} ON {systems} (name, nullif(retired, 1));
CREATE UNIQUE INDEX IF NOT EXISTS {systems_by_position} ON {systems} (x, y, nullif(retired, 1));
CREATE TABLE IF NOT EXISTS {routes} (
  origin_id TEXT NOT NULL REFERENCES {systems} (id),
  destination_id TEXT NOT NULL REFERENCES {systems} (id),
  cost REAL NOT NULL,
  bridge INTEGER NOT NULL,
  path TEXT NOT NULL,
  PRIMARY KEY (origin_id, destination_id)
) STRICT, WITHOUT ROWID;
CREATE INDEX IF NOT EXISTS {routes_by_destination} ON {routes} (destination_id, cost);
CREATE TABLE IF NOT EXISTS {trade_partners} (
  system_id TEXT NOT NULL REFERENCES {systems} (id),
  rank INTEGER NOT NULL,
  partner_id TEXT NOT NULL REFERENCES {systems} (id),
  volume REAL NOT NULL,
  legs INTEGER NOT NULL,
  PRIMARY KEY (system_id, rank)
) STRICT, WITHOUT ROWID;
-- One row a system, since a row for each planet would not fit a day of free writes.
CREATE TABLE IF NOT EXISTS {bodies} (
  system_id TEXT PRIMARY KEY REFERENCES {systems} (id),
  star_type TEXT NOT NULL,
  planets INTEGER NOT NULL,
  station INTEGER NOT NULL,
  data TEXT NOT NULL
) STRICT, WITHOUT ROWID;
CREATE TABLE IF NOT EXISTS {costmap} (
  part INTEGER PRIMARY KEY,
  data BLOB NOT NULL
) STRICT;
-- Belongs to the game. No load or upgrade ever writes to it.
CREATE TABLE IF NOT EXISTS {player_routes} (
  player_id TEXT NOT NULL,
  origin_id TEXT NOT NULL REFERENCES {systems} (id),
  destination_id TEXT NOT NULL REFERENCES {systems} (id),
  cost REAL NOT NULL,
  path TEXT NOT NULL,
  costmap_hash TEXT NOT NULL,
  PRIMARY KEY (player_id, origin_id, destination_id)
) STRICT, WITHOUT ROWID;
-- Also the game's. Coordinates are decimal text, because JavaScript rounds integers beyond 2^53.
CREATE TABLE IF NOT EXISTS {events} (
  id INTEGER PRIMARY KEY,
  galaxy TEXT NOT NULL CHECK (galaxy = CAST(CAST(galaxy AS INTEGER) AS TEXT)),
  x TEXT NOT NULL CHECK (x = CAST(CAST(x AS INTEGER) AS TEXT)),
  y TEXT NOT NULL CHECK (y = CAST(CAST(y AS INTEGER) AS TEXT)),
  z TEXT NOT NULL CHECK (z = CAST(CAST(z AS INTEGER) AS TEXT)),
  time INTEGER NOT NULL CHECK (abs(time) <= 9007199254740991),
  kind TEXT NOT NULL CHECK (kind IN ('mined', 'destroyed', 'renamed')),
  target TEXT NOT NULL CHECK (target IN ('system', 'planet', 'asteroid_field', 'station')),
  body INTEGER NOT NULL DEFAULT 0 CHECK (body = 0 OR (body > 0 AND target IN ('planet', 'asteroid_field'))),
  amount REAL NOT NULL DEFAULT 0 CHECK (amount BETWEEN 0 AND 1),
  name TEXT NOT NULL DEFAULT '' CHECK (kind <> 'renamed' OR name <> '')
) STRICT;
CREATE INDEX IF NOT EXISTS {events_by_site} ON {events} (galaxy, x, y, z, time);
