-- Clauses 9.3, 9.15 and 9.16: each week's timeline. A built-in date is the latest that the rules allow, and one that
-- the operator published takes its place.
-- Grain: a scope that is a named adjustment, or run 0 for the current facts, a week and a date's name.
CREATE OR ALTER VIEW calendar.settlement_date AS
WITH planned AS (
    SELECT
        period_row.trading_week, timing.date_name, timing.business_days_after,
        DATEADD(day, timing.days_after, period_row.trading_week) AS counted_from
    FROM calendar.trading_period AS period_row
    CROSS JOIN rulebook.settlement_timing AS timing
    WHERE period_row.period_type = 'week'
),
numbered AS (
    -- Grouping settles each date's number before the next join, which an engine might otherwise make first.
    SELECT
        counted.run_id, planned.trading_week, planned.date_name, planned.counted_from, planned.business_days_after,
        MAX(counted.business_days) + planned.business_days_after AS business_days
    FROM planned
    JOIN calendar.business_count AS counted ON counted.trading_date = planned.counted_from
    GROUP BY counted.run_id, planned.trading_week, planned.date_name, planned.counted_from, planned.business_days_after
)
SELECT
    numbered.run_id, numbered.trading_week, numbered.date_name,
    COALESCE(
        supplied.date,
        CASE WHEN numbered.business_days_after = 0 THEN numbered.counted_from ELSE due.trading_date END) AS due_date
FROM numbered
JOIN calendar.business_count AS due
    ON due.run_id = numbered.run_id AND due.is_business_day = 1 AND due.business_days = numbered.business_days
LEFT JOIN lookback.settlement_date AS supplied
    ON supplied.run_id = numbered.run_id
    AND supplied.trading_week = numbered.trading_week AND supplied.date_name = numbered.date_name;
