-- A database that already held this content only takes the new version and metadata.
UPDATE {galaxy}
  SET format_version = :format_version, version = :version, seed = :seed, content_hash = :target,
    costmap_hash = :costmap_hash, metadata = :metadata, complete = 1
  WHERE EXISTS (SELECT 1 FROM {galaxy_progress} WHERE script = :script AND step = :step - 1)
  OR (complete AND content_hash = :target AND metadata <> :metadata);
DELETE FROM {galaxy_progress} WHERE script = :script AND step = :step - 1;
