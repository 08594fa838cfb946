-- The other periods whose results each period would read if it were settled now.
CREATE OR ALTER VIEW previews.read_period AS
SELECT preview.trading_period, preview.period_type, preview.to_date, origin.source_period
FROM ops.run_scope AS preview
JOIN ops.run_source AS origin ON origin.run_id = preview.run_id
JOIN runs.calculation_in_use AS used ON used.run_id = origin.run_id AND used.calculation = origin.calculation
WHERE preview.scope_type = 'preview';
