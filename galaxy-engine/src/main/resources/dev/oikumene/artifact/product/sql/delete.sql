DELETE FROM :table_name WHERE :gate AND NOT EXISTS (:references) AND (:key) IN (SELECT * FROM (VALUES
:rows
));
