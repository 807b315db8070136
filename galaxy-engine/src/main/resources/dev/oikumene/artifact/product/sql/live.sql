CREATE VIEW :live_view AS SELECT * FROM :table_name WHERE NOT EXISTS (SELECT 1 FROM {worlds_retired} r
  WHERE r.world_id = :table_name.world_id AND r.table_name = :bare_name AND r.row_key = :row_key);
