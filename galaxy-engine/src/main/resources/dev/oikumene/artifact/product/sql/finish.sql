UPDATE {worlds} SET complete = 1 WHERE (world_id, product, content_hash, step) = (:world, :product, :target, :step - 1);
