-- Outside a trigger SQLite has no RAISE. A bad JSON path is an error that quotes any text, and needs no table.
SELECT json_extract('{}', :problem || ': ' || faults || '. ' || :cure)
  FROM (SELECT group_concat(fault, ', ') AS faults FROM (SELECT DISTINCT fault FROM (
:query
  ) LIMIT 10)) WHERE faults IS NOT NULL;
