SELECT :prefixes AS fault WHERE NOT EXISTS (SELECT 1 FROM sqlite_master WHERE lower(name) = lower(:guard))
