-- The later amendments, and the parts that are not computed, that would bear on each week if it were settled now.
CREATE OR ALTER VIEW cautions.period_caveat AS
SELECT preview.trading_period, caveat.charge, caveat.caution
FROM ops.run_scope AS preview
JOIN statement.caveat AS caveat ON caveat.run_id = preview.run_id
WHERE preview.scope_type = 'preview';
