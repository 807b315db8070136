-- The two holders are the systems of the baseline that have this name and this place, and will give them up.
WITH wanted (id, name, x, y, name_holder, place_holder) AS (VALUES :rows)
SELECT '{systems} row ' || held.id || ' has the name ' || held.name AS fault
FROM wanted CROSS JOIN {systems} held ON held.name = wanted.name
WHERE held.retired = 0 AND held.id NOT IN (wanted.id, name_holder) AND :pending
UNION ALL
SELECT '{systems} row ' || held.id || ' (' || held.name || ') has the position ' || held.x || ' ' || held.y
FROM wanted CROSS JOIN {systems} held ON held.x = wanted.x AND held.y = wanted.y
WHERE held.retired = 0 AND held.id NOT IN (wanted.id, place_holder) AND :pending
