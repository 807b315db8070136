EXISTS (SELECT 1 FROM {galaxy_progress} WHERE script = :script AND step = :step - 1)
