-- D1 refuses a pragma on its own tables. They hold no references, so the first condition keeps them out.
SELECT DISTINCT child.name, link.on_delete IN ('CASCADE', 'SET NULL', 'SET DEFAULT') AS follows
FROM sqlite_master child CROSS JOIN pragma_foreign_key_list(child.name) link
WHERE child.type = 'table' AND instr(lower(child.sql), 'references') > 0 AND lower(link."table") = lower(:table)
