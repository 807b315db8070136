EXISTS (SELECT 1 FROM {worlds} WHERE (world_id, product, content_hash, complete) = (:world, :product, :target, 1))
