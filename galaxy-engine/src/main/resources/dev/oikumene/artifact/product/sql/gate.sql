EXISTS (SELECT 1 FROM {worlds} WHERE (world_id, product, content_hash, step, complete) = (:world, :product, :working, :step - 1, 0))
