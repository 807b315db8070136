INSERT INTO {worlds} (world_id, product, content_hash, step, complete) SELECT :world, :product, :working, 0, 0 WHERE :unstarted
  ON CONFLICT (world_id, product) DO UPDATE SET content_hash = excluded.content_hash, step = 0, complete = 0;
