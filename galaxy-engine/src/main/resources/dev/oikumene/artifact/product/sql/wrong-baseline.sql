SELECT world_id || ' (' || product || iif(complete, ')', iif(content_hash = :retired, ', retired)', ', unfinished)')) AS fault
FROM {worlds} WHERE world_id = :world AND product = :product AND content_hash <> :working
  AND NOT (content_hash IN (:baseline, :target) AND (complete OR content_hash = :retired))
