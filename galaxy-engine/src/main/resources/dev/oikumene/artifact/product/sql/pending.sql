(:unstarted OR EXISTS (SELECT 1 FROM {worlds} WHERE (world_id, product, content_hash) = (:world, :product, :working)))
