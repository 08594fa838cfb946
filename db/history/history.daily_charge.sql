-- Each participant's charges by Trading Day. A positive amount is paid to the participant.
-- Grain: run_id, trading_date, participant, charge
-- Part of: the star
CREATE OR ALTER VIEW history.daily_charge AS
WITH estimate AS (
    SELECT run_id, trading_date, participant, charge, MIN(estimated_total) AS estimated_total
    FROM result.line_estimate
    GROUP BY run_id, trading_date, participant, charge
),
amended AS (
    SELECT DISTINCT run_day.run_id, caveat.charge, run_day.trading_date
    FROM rulebook.caveat AS caveat
    JOIN ops.run_day AS run_day ON run_day.trading_date BETWEEN caveat.from_date AND caveat.to_date
    WHERE caveat.caveat_type = 'amendment' AND run_day.span = 'period'
)
SELECT
    daily.run_id, given.trading_week, daily.trading_date, daily.participant, daily.charge, daily.amount,
    CAST(CASE WHEN estimate.run_id IS NULL THEN 0 ELSE 1 END AS bit) AS is_estimate,
    estimate.estimated_total,
    CAST(CASE WHEN amended.charge IS NULL THEN 0 ELSE 1 END AS bit) AS is_amended,
    given.has_gaps
FROM result.daily_charge AS daily
JOIN runs.finished_charge AS given ON given.run_id = daily.run_id AND given.charge = daily.charge
LEFT JOIN estimate
    ON estimate.run_id = daily.run_id AND estimate.trading_date = daily.trading_date
    AND estimate.participant = daily.participant AND estimate.charge = daily.charge
LEFT JOIN amended
    ON amended.run_id = daily.run_id AND amended.charge = daily.charge AND amended.trading_date = daily.trading_date;
