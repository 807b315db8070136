UPDATE {worlds} SET content_hash = :target, step = :step, complete = :target <> :retired
  WHERE (world_id, product, content_hash, step, complete) = (:world, :product, :working, :step - 1, 0);
