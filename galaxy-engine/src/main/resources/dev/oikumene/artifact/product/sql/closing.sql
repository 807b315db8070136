UPDATE {worlds} SET step = :step WHERE (world_id, product, content_hash, step) = (:world, :product, :target, :step - 1);
