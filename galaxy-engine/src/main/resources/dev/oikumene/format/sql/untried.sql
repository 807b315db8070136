SELECT 'trigger ' || name || ' on ' || tbl_name AS fault FROM sqlite_master
WHERE type = 'trigger' AND lower(tbl_name) = lower(:table) AND instr(replace(lower(sql), ' ', ''), 'raise(') > 0
UNION ALL
SELECT 'unique index ' || name || ' on ' || :table FROM pragma_index_list(:table)
WHERE "unique" AND origin = 'c' AND lower(name) NOT IN (SELECT lower(value) FROM json_each(:our_names))
UNION ALL
SELECT 'foreign key from ' || name || ' to ' || :table FROM (:references) WHERE :deletes
