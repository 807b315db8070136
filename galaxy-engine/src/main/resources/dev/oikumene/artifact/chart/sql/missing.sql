SELECT '{systems} row ' || column1 || ' has been deleted' AS fault FROM (VALUES :rows)
WHERE NOT EXISTS (SELECT 1 FROM {systems} WHERE id = column1) AND :pending
