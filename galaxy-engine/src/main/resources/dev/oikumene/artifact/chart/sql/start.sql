-- The conditions repeat the guards, for tools that carry on after an error.
INSERT INTO {galaxy_progress} SELECT 1, :script, :baseline, :target, 0
  WHERE coalesce((SELECT content_hash FROM {galaxy}), '') IN (:baseline, :target)
  AND NOT EXISTS (SELECT 1 FROM {galaxy} WHERE complete AND content_hash = :target)
  ON CONFLICT (id) DO UPDATE SET script = excluded.script, step = 0
  WHERE script <> excluded.script AND baseline_hash = :baseline AND target_hash = :target;
INSERT INTO {galaxy} (id, format_version, version, seed, content_hash, costmap_hash, metadata, complete)
  SELECT 1, :format_version, :version, :seed, :target, :costmap_hash, :metadata, 0
  WHERE EXISTS (SELECT 1 FROM {galaxy_progress} WHERE script = :script AND step = 0)
  ON CONFLICT (id) DO UPDATE SET complete = 0;
