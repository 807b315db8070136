:refusal
INSERT INTO {worlds_guard} SELECT 'out of order' WHERE :step > 1 AND (:unstarted
  OR EXISTS (SELECT 1 FROM {worlds} WHERE (world_id, product, content_hash) = (:world, :product, :working) AND step < :step - 1));
