SELECT 'rows of ' || name AS fault FROM (:references)
WHERE follows AND total_changes() - changes() > (SELECT max(CAST(reason AS INTEGER)) FROM :guard_table)
UNION ALL
SELECT iif(orphan.rowid IS NULL, 'rows of ' || child.name, child.name || ' rowid ' || orphan.rowid)
FROM (:references) child CROSS JOIN pragma_foreign_key_check(child.name) orphan
WHERE lower(orphan.parent) = lower(:table)
