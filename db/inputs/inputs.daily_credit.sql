-- A credit's price is its special price, else the Reserve Capacity Price (clause 4.29.1A). With credits in 2020-21 and
-- no special price, it has a transitional price in a year with a floor and a ceiling (clause 4.29.1B). That is paid
-- unless it is a programme.
-- Grain: a scope, a span, a day, and a facility that has a row of credits for that day's Capacity Year.
CREATE OR ALTER VIEW inputs.daily_credit AS
WITH priced AS (
    SELECT
        run_day.run_id, run_day.span, run_day.trading_date, day_row.capacity_year, day_row.days_in_month,
        credit.facility, credit.capacity_credits_mw, credit.storage_credits_mw, credit.is_change, credit.special_price,
        credit.is_transitional, published.transitional_floor, published.transitional_ceiling,
        COALESCE(year_row.reserve_capacity_price, published.standard_price) AS standard_price
    FROM ops.run_day AS run_day
    JOIN calendar.trading_day AS day_row ON day_row.trading_date = run_day.trading_date
    JOIN inputs.credit_span AS credit ON credit.run_id = run_day.run_id AND credit.capacity_year = day_row.capacity_year
    LEFT JOIN lookback.capacity_year AS year_row
        ON year_row.run_id = credit.run_id AND year_row.capacity_year = credit.capacity_year
    LEFT JOIN lookback.capacity_price AS published
        ON published.run_id = credit.run_id AND published.capacity_year = credit.capacity_year
    WHERE run_day.trading_date BETWEEN credit.from_date AND credit.to_date
)
SELECT
    run_id, span, trading_date, capacity_year, days_in_month, facility, capacity_credits_mw, storage_credits_mw,
    is_change,
    COALESCE(special_price, standard_price) AS annual_price,
    CASE
        WHEN is_transitional = 1 AND special_price IS NULL
            AND standard_price + transitional_floor + transitional_ceiling IS NOT NULL
            THEN LEAST(GREATEST(standard_price, transitional_floor), transitional_ceiling)
    END AS transitional_price
FROM priced;
