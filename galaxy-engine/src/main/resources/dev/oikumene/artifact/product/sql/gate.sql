EXISTS (SELECT 1 FROM {worlds} WHERE (world_id, product, content_hash, step) = (:world, :product, :target, :step - 1))
