-- Previews are numbered downwards from here, which leaves room above for replays. A range of numbers keeps the load
-- that rewrites them from waiting on a run's rows.
CREATE OR ALTER VIEW previews.numbering AS
SELECT -100 AS highest_id;
