DELETE FROM {worlds_retired} WHERE :gate AND world_id = :world AND table_name = :bare_name
AND row_key IN (WITH added (:key) AS (VALUES
:rows
) SELECT :row_key FROM added);
