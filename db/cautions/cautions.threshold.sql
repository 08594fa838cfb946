-- The proportions at which a run's figures are taken to be seriously wrong. It has one row.
CREATE OR ALTER VIEW cautions.threshold AS
SELECT CAST(0.95 AS decimal(3, 2)) AS nearly_all, CAST(0.5 AS decimal(3, 2)) AS far_short;
