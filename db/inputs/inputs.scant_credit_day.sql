-- The days on which the registered credits are under half of the requirement, so that most must be missing.
CREATE OR ALTER VIEW inputs.scant_credit_day AS
SELECT
    run_date.run_id, run_date.trading_date,
    'The credits that are loaded are under half of the Reserve Capacity Requirement' AS warning,
    CAST(run_date.capacity_year AS nvarchar(64)) AS subject
FROM inputs.run_date AS run_date
JOIN inputs.capacity_year AS year_row
    ON year_row.run_id = run_date.run_id AND year_row.capacity_year = run_date.capacity_year
CROSS JOIN cautions.threshold AS threshold
LEFT JOIN inputs.held_credit AS held ON held.run_id = run_date.run_id AND held.trading_date = run_date.trading_date
GROUP BY run_date.run_id, run_date.trading_date, run_date.capacity_year, year_row.requirement_mw, threshold.far_short
HAVING COALESCE(SUM(held.capacity_credits_mw), 0) < threshold.far_short * year_row.requirement_mw;
