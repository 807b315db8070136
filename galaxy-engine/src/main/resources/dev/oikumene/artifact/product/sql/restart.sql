-- The files of another schema divide the rows differently, so their steps do not count.
UPDATE {worlds} SET step = 0 WHERE NOT complete AND product = :product
  AND coalesce((SELECT version FROM {galaxy_schema} WHERE part = :part), 1) < :schema_version;
