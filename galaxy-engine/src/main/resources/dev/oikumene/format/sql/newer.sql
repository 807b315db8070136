SELECT part || ' is at version ' || version || ', these files at ' || :schema_version AS fault
FROM {galaxy_schema} WHERE part = :part AND version > :schema_version
