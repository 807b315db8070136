CREATE TABLE IF NOT EXISTS {galaxy} (
  id INTEGER PRIMARY KEY CHECK (id = 1),
  format_version INTEGER NOT NULL,
  version TEXT NOT NULL,
  seed TEXT NOT NULL,
  content_hash TEXT NOT NULL,
  costmap_hash TEXT NOT NULL,
  metadata TEXT NOT NULL,
  complete INTEGER NOT NULL
) STRICT;
-- Holds a row only while a load or an upgrade is under way.
CREATE TABLE IF NOT EXISTS {galaxy_progress} (
  id INTEGER PRIMARY KEY CHECK (id = 1),
  script TEXT NOT NULL,
  baseline_hash TEXT NOT NULL,
  target_hash TEXT NOT NULL,
  step INTEGER NOT NULL
) STRICT;
-- Always empty. Inserting a reason fails, and the error shows the name of its constraint.
CREATE TABLE IF NOT EXISTS {galaxy_guard} (
  reason TEXT NOT NULL,
  CONSTRAINT "This database holds a different galaxy. Upgrade it with the SQL from the diff goal, or load into an empty database"
    CHECK (reason <> 'different galaxy'),
  CONSTRAINT "This database does not hold the baseline galaxy that this upgrade starts from"
    CHECK (reason <> 'wrong baseline'),
  CONSTRAINT "Another load or upgrade of this database is unfinished. Apply the rest of its files first"
    CHECK (reason <> 'unfinished'),
  CONSTRAINT "An earlier file of this load or upgrade has not been applied. Apply the files in name order"
    CHECK (reason <> 'out of order')
) STRICT;
INSERT INTO {galaxy_guard} SELECT :mismatch
  WHERE coalesce((SELECT content_hash FROM {galaxy}), '') NOT IN (:baseline, :target);
INSERT INTO {galaxy_guard} SELECT 'unfinished' FROM {galaxy_progress}
  WHERE baseline_hash <> :baseline OR target_hash <> :target;
INSERT INTO {galaxy_guard} SELECT 'out of order'
  WHERE :step > 1
  AND NOT EXISTS (SELECT 1 FROM {galaxy} WHERE complete AND content_hash = :target)
  AND NOT EXISTS (SELECT 1 FROM {galaxy_progress} WHERE script = :script AND step >= :step - 1);
