:refusal
INSERT INTO {worlds_guard} SELECT 'out of order'
  WHERE coalesce((SELECT step FROM {worlds} WHERE world_id = :world AND product = :product), 0) < :step - 1
  AND NOT EXISTS (SELECT 1 FROM {worlds} WHERE world_id = :world AND product = :product AND complete);
INSERT INTO {worlds} (world_id, product, content_hash, step, complete)
  VALUES (:world, :product, :target, 0, 0) ON CONFLICT DO NOTHING;
