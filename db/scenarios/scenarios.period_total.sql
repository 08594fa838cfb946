-- Each participant's net for each period that a scenario has settled, beside the published one.
CREATE OR ALTER VIEW scenarios.period_total AS
SELECT
    paired.scenario_id, paired.trading_period, own.participant, paired.run_id, paired.published_run_id,
    base.amount AS published_amount, own.amount AS scenario_amount,
    CAST(own.amount - base.amount AS decimal(18, 2)) AS difference,
    own.is_estimate, own.has_serious_warnings, own.is_incomplete
FROM scenarios.paired_run AS paired
JOIN statement.run_total AS own ON own.run_id = paired.run_id
LEFT JOIN statement.run_total AS base ON base.run_id = paired.published_run_id AND base.participant = own.participant;
