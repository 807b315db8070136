SELECT world_id || ' (' || product || ')' AS fault FROM {worlds}
WHERE world_id = :world AND product = :product AND content_hash <> :target
