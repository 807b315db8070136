-- SQL cannot query a table whose name it has only looked up. So the rows are deleted on trial: if that reached
-- or orphaned a row of another table, the refusal makes D1 roll the file back.
PRAGMA defer_foreign_keys = ON;
INSERT INTO :guard_table SELECT CAST(total_changes() + 1 AS TEXT) WHERE EXISTS (SELECT 1 FROM (:references) WHERE follows);
:delete
:refusal
DELETE FROM :guard_table WHERE reason IS NOT NULL;
PRAGMA defer_foreign_keys = OFF;
