coalesce((SELECT content_hash = :baseline AND content_hash <> :target FROM {worlds}
  WHERE world_id = :world AND product = :product), :whole)
