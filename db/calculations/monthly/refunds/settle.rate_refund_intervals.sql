-- Clause 4.26.1: Rate = the Refund Table's multiplier x Y, and Y = annual price / 12 / TITM.
-- Grain: a run and an interval.
CREATE OR ALTER PROCEDURE settle.rate_refund_intervals @run_id int
AS
SET NOCOUNT ON;
EXEC runs.begin_step @run_id, 'settle.rate_refund_intervals';
DELETE FROM result.refund_rate WHERE run_id = @run_id;

WITH priced AS (
    SELECT
        month_row.titm,
        refund_table.business_peak, refund_table.business_off_peak,
        refund_table.other_peak, refund_table.other_off_peak,
        CAST(GREATEST(
            COALESCE(year_row.reserve_capacity_price, 0),
            CASE
                WHEN basis.setting_value = 'greater_of'
                    THEN fixed.maximum_price_fraction * COALESCE(year_row.max_reserve_capacity_price, 0)
                ELSE 0
            END
        ) AS decimal(17, 10)) AS annual_price
    FROM inputs.run_month AS month_row
    JOIN ops.run_rule AS in_force ON in_force.run_id = month_row.run_id
    JOIN rulebook.refund_multiplier AS refund_table
        ON refund_table.rule_version = in_force.rule_version
        AND refund_table.month_number = MONTH(month_row.first_date)
    JOIN inputs.setting AS basis
        ON basis.run_id = month_row.run_id
        AND basis.setting = 'refund_price_basis'
    JOIN refunds.parameter AS fixed ON fixed.run_id = month_row.run_id
    LEFT JOIN inputs.capacity_year AS year_row ON year_row.run_id = month_row.run_id
    WHERE month_row.run_id = @run_id
),
classed AS (
    SELECT
        slot.trading_date, slot.interval_number, day_row.is_business_day, slot.is_peak, priced.annual_price,
        CAST(12 * priced.titm AS int) AS divisor,
        CASE
            WHEN day_row.is_business_day = 1 AND slot.is_peak = 1 THEN priced.business_peak
            WHEN day_row.is_business_day = 1 THEN priced.business_off_peak
            WHEN slot.is_peak = 1 THEN priced.other_peak
            ELSE priced.other_off_peak
        END AS multiplier
    FROM inputs.run_interval AS slot
    JOIN inputs.business_day AS day_row
        ON day_row.run_id = slot.run_id
        AND day_row.trading_date = slot.trading_date
    CROSS JOIN priced
    WHERE slot.run_id = @run_id
)
INSERT INTO result.refund_rate (
    run_id, trading_date, interval_number, is_business_day, is_peak, multiplier, annual_price, y_divisor, y, rate)
SELECT
    @run_id, trading_date, interval_number, is_business_day, is_peak, multiplier, annual_price, divisor,
    CAST(CAST(annual_price AS decimal(33, 24)) / divisor AS decimal(21, 15)) AS y,
    CAST(CAST(multiplier * annual_price AS decimal(33, 24)) / divisor AS decimal(21, 15)) AS rate
FROM classed;

EXEC runs.end_step @run_id, @@ROWCOUNT;
