-- A facility has its Capacity Year's credits, or those of its latest change in that year (assumed).
-- Grain: a scope, a facility, and each stretch of a Capacity Year over which its credits stand.
CREATE OR ALTER VIEW inputs.credit_span AS
WITH stated AS (
    SELECT
        run_id, facility, capacity_year, capacity_credits_mw,
        DATEFROMPARTS(capacity_year, 10, 1) AS from_date,
        0 AS is_change
    FROM lookback.capacity_credit
    UNION ALL
    SELECT run_id, facility, YEAR(DATEADD(month, -9, from_date)), changed_credits_mw, from_date, 1
    FROM inputs.credit_change
),
bounded AS (
    SELECT
        run_id, facility, capacity_year, capacity_credits_mw, from_date, is_change,
        LEAD(from_date) OVER (PARTITION BY run_id, facility, capacity_year ORDER BY from_date, is_change) AS next_date,
        MAX(CASE WHEN capacity_year = 2020 AND is_change = 0 AND capacity_credits_mw > 0 THEN 1 ELSE 0 END)
            OVER (PARTITION BY run_id, facility) AS is_transitional
    FROM stated
)
SELECT
    bounded.run_id, bounded.facility, bounded.capacity_year, bounded.from_date,
    COALESCE(DATEADD(day, -1, bounded.next_date), DATEFROMPARTS(bounded.capacity_year + 1, 9, 30)) AS to_date,
    bounded.capacity_credits_mw, bounded.is_change,
    credit.storage_credits_mw,
    credit.special_price, bounded.is_transitional
FROM bounded
JOIN lookback.capacity_credit AS credit
    ON credit.run_id = bounded.run_id AND credit.facility = bounded.facility
    AND credit.capacity_year = bounded.capacity_year;
