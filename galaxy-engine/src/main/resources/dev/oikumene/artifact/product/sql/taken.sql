SELECT :table || ' row ' || world_id || ' ' || :row_key || ' has a key that the upgrade adds' AS fault FROM :live_view
WHERE :unstarted AND (:key) IN (SELECT * FROM (VALUES :rows))
