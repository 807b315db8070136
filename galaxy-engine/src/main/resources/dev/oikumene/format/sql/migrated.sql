INSERT INTO {galaxy_schema} (part, version) VALUES (:part, :schema_version)
  ON CONFLICT (part) DO UPDATE SET version = excluded.version WHERE version < excluded.version;
