-- A table is ours if it has our columns, whatever the game has added, and is strict or stands beside our guard table.
WITH ours (name, type, parent, columns) AS (VALUES :objects)
SELECT found.type || ' ' || found.name AS fault
FROM sqlite_master found JOIN ours ON lower(found.name) = lower(ours.name)
WHERE found.type <> 'trigger' AND NOT (found.type = ours.type AND iif(found.type = 'table',
  (SELECT count(*) FROM pragma_table_info(found.name) c WHERE lower(c.name) IN (SELECT value FROM json_each(ours.columns)))
    = json_array_length(ours.columns)
  AND (json_array_length(ours.columns) > 0 AND instr(found.sql, ') STRICT') > 0
    OR EXISTS (SELECT 1 FROM sqlite_master WHERE lower(name) = lower(:guard) AND instr(sql, 'out of order') > 0)),
  iif(found.type = 'index', lower(found.tbl_name) = lower(ours.parent), instr(found.sql, :view_mark) > 0)))
UNION ALL
-- A view is made anew by every script, which would drop its triggers.
SELECT 'trigger ' || found.name || ' on ' || found.tbl_name
FROM sqlite_master found JOIN ours ON lower(found.tbl_name) = lower(ours.name)
WHERE found.type = 'trigger' AND ours.type = 'view'
