CREATE TABLE IF NOT EXISTS {worlds} (
  world_id TEXT NOT NULL,
  product TEXT NOT NULL,
  content_hash TEXT NOT NULL,
  step INTEGER NOT NULL,
  complete INTEGER NOT NULL,
  PRIMARY KEY (world_id, product)
) STRICT, WITHOUT ROWID;
-- Always empty. Inserting a reason fails, and the error shows the name of its constraint.
CREATE TABLE IF NOT EXISTS {worlds_guard} (
  reason TEXT NOT NULL,
  CONSTRAINT "This database holds a different world under this id. Give the new one another id, or delete the rows of the old one"
    CHECK (reason <> 'different world'),
  CONSTRAINT "An earlier file of this world has not been applied. Apply the files in name order"
    CHECK (reason <> 'out of order')
) STRICT;
INSERT INTO {worlds_guard} SELECT 'different world' FROM {worlds}
  WHERE world_id = :world AND product = :product AND content_hash <> :target;
INSERT INTO {worlds_guard} SELECT 'out of order'
  WHERE coalesce((SELECT step FROM {worlds} WHERE world_id = :world AND product = :product), 0) < :step - 1
  AND NOT EXISTS (SELECT 1 FROM {worlds} WHERE world_id = :world AND product = :product AND complete);
INSERT INTO {worlds} (world_id, product, content_hash, step, complete)
  VALUES (:world, :product, :target, 0, 0) ON CONFLICT DO NOTHING;
