EXISTS (SELECT 1 FROM {galaxy} WHERE complete AND content_hash = :target)
