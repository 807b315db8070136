-- A game that has deleted a world by hand may have left its retired keys behind.
DELETE FROM {worlds_retired} WHERE world_id = :world AND table_name = :bare_name AND :step = 1 AND :gate;
