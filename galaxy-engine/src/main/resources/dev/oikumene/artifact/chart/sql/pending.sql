EXISTS (SELECT 1 FROM {galaxy} WHERE content_hash = :baseline AND content_hash <> :target)
