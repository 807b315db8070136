CREATE TABLE IF NOT EXISTS {strategy_maps} (
  world_id TEXT NOT NULL PRIMARY KEY,
  width INTEGER NOT NULL,
  height INTEGER NOT NULL,
  players INTEGER NOT NULL,
  sea_level REAL NOT NULL
) STRICT, WITHOUT ROWID;
CREATE TABLE IF NOT EXISTS {strategy_tiles} (
  world_id TEXT NOT NULL,
  x INTEGER NOT NULL,
  y INTEGER NOT NULL,
  elevation INTEGER NOT NULL,
  terrain TEXT NOT NULL,
  climate TEXT NOT NULL,
  river INTEGER NOT NULL,
  flow TEXT NOT NULL,
  coastal INTEGER NOT NULL,
  yield REAL NOT NULL,
  PRIMARY KEY (world_id, x, y)
) STRICT, WITHOUT ROWID;
CREATE TABLE IF NOT EXISTS {strategy_resources} (
  world_id TEXT NOT NULL,
  x INTEGER NOT NULL,
  y INTEGER NOT NULL,
  resource TEXT NOT NULL,
  strategic INTEGER NOT NULL,
  cluster INTEGER NOT NULL,
  PRIMARY KEY (world_id, x, y)
) STRICT, WITHOUT ROWID;
CREATE INDEX IF NOT EXISTS {strategy_resources_by_kind} ON {strategy_resources} (world_id, resource);
CREATE TABLE IF NOT EXISTS {strategy_starts} (
  world_id TEXT NOT NULL,
  player INTEGER NOT NULL,
  center_x INTEGER NOT NULL,
  center_y INTEGER NOT NULL,
  city_x INTEGER NOT NULL,
  city_y INTEGER NOT NULL,
  score REAL NOT NULL,
  min_x INTEGER NOT NULL,
  max_x INTEGER NOT NULL,
  min_y INTEGER NOT NULL,
  max_y INTEGER NOT NULL,
  PRIMARY KEY (world_id, player)
) STRICT, WITHOUT ROWID;
CREATE TABLE IF NOT EXISTS {strategy_revealed} (
  world_id TEXT NOT NULL,
  player INTEGER NOT NULL,
  x INTEGER NOT NULL,
  y INTEGER NOT NULL,
  visibility TEXT NOT NULL,
  PRIMARY KEY (world_id, player, x, y)
) STRICT, WITHOUT ROWID;
