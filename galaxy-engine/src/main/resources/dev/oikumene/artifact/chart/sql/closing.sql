UPDATE {galaxy_progress} SET step = :step WHERE script = :script AND step = :step - 1;
