CREATE TABLE IF NOT EXISTS {continent_realms} (
  world_id TEXT NOT NULL,
  id INTEGER NOT NULL,
  name TEXT NOT NULL COLLATE NOCASE,
  biome TEXT NOT NULL,
  x REAL NOT NULL,
  y REAL NOT NULL,
  area_km2 REAL NOT NULL,
  PRIMARY KEY (world_id, id)
) STRICT, WITHOUT ROWID;
CREATE TABLE IF NOT EXISTS {continent_provinces} (
  world_id TEXT NOT NULL,
  id INTEGER NOT NULL,
  name TEXT NOT NULL COLLATE NOCASE,
  biome TEXT NOT NULL,
  x REAL NOT NULL,
  y REAL NOT NULL,
  area_km2 REAL NOT NULL,
  realm_id INTEGER NOT NULL,
  neighbours TEXT NOT NULL,
  PRIMARY KEY (world_id, id)
) STRICT, WITHOUT ROWID;
CREATE TABLE IF NOT EXISTS {continent_locations} (
  world_id TEXT NOT NULL,
  id INTEGER NOT NULL,
  name TEXT NOT NULL COLLATE NOCASE,
  biome TEXT NOT NULL,
  x REAL NOT NULL,
  y REAL NOT NULL,
  area_km2 REAL NOT NULL,
  province_id INTEGER NOT NULL,
  neighbours TEXT NOT NULL,
  mass_id INTEGER NOT NULL,
  elevation REAL NOT NULL,
  PRIMARY KEY (world_id, id)
) STRICT, WITHOUT ROWID;
CREATE INDEX IF NOT EXISTS {continent_locations_by_name} ON {continent_locations} (world_id, name);
CREATE INDEX IF NOT EXISTS {continent_locations_by_province} ON {continent_locations} (world_id, province_id);
CREATE TABLE IF NOT EXISTS {continent_roads} (
  world_id TEXT NOT NULL,
  from_id INTEGER NOT NULL,
  to_id INTEGER NOT NULL,
  id INTEGER NOT NULL,
  kind TEXT NOT NULL,
  length_km REAL NOT NULL,
  cost REAL NOT NULL,
  crossings INTEGER NOT NULL,
  course TEXT NOT NULL,
  PRIMARY KEY (world_id, from_id, to_id)
) STRICT, WITHOUT ROWID;
CREATE INDEX IF NOT EXISTS {continent_roads_by_end} ON {continent_roads} (world_id, to_id);
CREATE TABLE IF NOT EXISTS {continent_governments} (
  world_id TEXT NOT NULL,
  realm_id INTEGER NOT NULL,
  government TEXT NOT NULL,
  PRIMARY KEY (world_id, realm_id)
) STRICT, WITHOUT ROWID;
CREATE TABLE IF NOT EXISTS {continent_settlements} (
  world_id TEXT NOT NULL,
  location_id INTEGER NOT NULL,
  settlement TEXT NOT NULL,
  population INTEGER NOT NULL,
  PRIMARY KEY (world_id, location_id)
) STRICT, WITHOUT ROWID;
