-- Once the upgrade has begun, rows with these keys are its own.
SELECT :table || ' row ' || :key_text || ' has a key that the upgrade adds' AS fault FROM :table_name
WHERE (:key) IN (SELECT * FROM (VALUES :rows)) AND :live AND :pending AND (SELECT complete FROM {galaxy})
