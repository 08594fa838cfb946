-- The days on which the whole market's charges, fees aside, do not net to 0 within a cent a line. They need not where
-- only part of the market was settled, or where a calculation says that its own charges cannot.
CREATE OR ALTER VIEW statement.offence AS
WITH whole_market AS (
    SELECT made.run_id
    FROM ops.run_calculation AS made
    JOIN inputs.billing AS billing ON billing.run_id = made.run_id
    WHERE billing.is_own_bill = 0
    GROUP BY made.run_id
    HAVING MAX(CASE WHEN made.is_requested = 0 OR made.has_gaps = 1 THEN 1 ELSE 0 END) = 0
),
netted AS (
    SELECT daily.run_id, daily.trading_date, SUM(daily.amount) AS net_amount
    FROM result.daily_charge AS daily
    JOIN whole_market ON whole_market.run_id = daily.run_id
    JOIN rulebook.charge AS declared ON declared.period_type = 'week' AND declared.charge = daily.charge
    WHERE declared.leaves_market = 0
    GROUP BY daily.run_id, daily.trading_date
    HAVING ABS(SUM(daily.amount)) > 0.01 * COUNT(*)
),
excused AS (
    SELECT DISTINCT uneven.run_id, uneven.trading_date
    FROM calculations.imbalance AS uneven
    JOIN runs.calculation_in_use AS used ON used.run_id = uneven.run_id AND used.calculation = uneven.calculation
)
SELECT
    netted.run_id, 'nets_to_zero' AS check_name,
    CONCAT(netted.trading_date, ' nets to ', CAST(netted.net_amount AS decimal(18, 2))) AS offender
FROM netted
LEFT JOIN excused
    ON excused.run_id = netted.run_id AND excused.trading_date = netted.trading_date
WHERE excused.run_id IS NULL;
