-- The kinds that this version reads besides the peaks, and for which days.
-- Grain: a scope, a kind and a reach.
CREATE OR ALTER VIEW ircr.dated_read_2006 AS
SELECT scope.run_id, CAST(needed.kind AS varchar(40)) AS kind, CAST(needed.reach AS varchar(10)) AS reach
FROM ops.run_scope AS scope
CROSS JOIN (VALUES ('meters', 'n-3'), ('demand-side-management', 'n')) AS needed (kind, reach);
