-- The amounts of a week's earlier runs of which its published run does not speak: that day's line is not known, or the
-- participant is not one of those billed. They have not moved to 0, so no adjustment is expected of them.
-- Grain: the published run, an earlier one, a day, a participant and a charge.
CREATE OR ALTER VIEW invoices.unmoved_day AS
WITH earlier AS (
    SELECT DISTINCT standing.run_id, entered.run_id AS previous_run_id, CONCAT(',', pinned.setting_value, ',') AS codes
    FROM runs.published_run AS standing
    JOIN ops.publication AS entered
        ON entered.trading_period = standing.trading_period AND entered.run_id <> standing.run_id
    JOIN ops.run_setting AS pinned
        ON pinned.run_id = standing.run_id AND pinned.setting = 'participants' AND pinned.setting_value <> '*'
)
SELECT earlier.run_id, earlier.previous_run_id, daily.trading_date, daily.participant, daily.charge, daily.amount
FROM earlier
JOIN result.daily_charge AS daily ON daily.run_id = earlier.previous_run_id
LEFT JOIN (SELECT DISTINCT run_id, trading_date, participant, charge FROM result.unknown_line) AS lacked
    ON lacked.run_id = earlier.run_id AND lacked.trading_date = daily.trading_date
    AND lacked.participant = daily.participant AND lacked.charge = daily.charge
WHERE lacked.run_id IS NOT NULL OR REPLACE(earlier.codes, CONCAT(',', daily.participant, ','), '') = earlier.codes;
