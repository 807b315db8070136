INSERT INTO {worlds_retired} (world_id, table_name, row_key) SELECT world_id, :bare_name, :row_key FROM :table_name
WHERE :gate AND (:key) IN (SELECT * FROM (VALUES
:rows
)) ON CONFLICT DO NOTHING;
