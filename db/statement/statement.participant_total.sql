-- The net of each participant's published statement, for either type of period, and its change on the one before.
CREATE OR ALTER VIEW statement.participant_total AS
WITH published AS (
    SELECT
        period_row.trading_period, period_row.period_type, period_row.first_date,
        total.run_id, total.participant, total.amount, total.is_estimate,
        total.has_serious_warnings, total.is_incomplete,
        LAG(total.amount) OVER (
            PARTITION BY total.participant, period_row.period_type ORDER BY period_row.first_date) AS earlier_amount,
        LAG(period_row.last_date) OVER (
            PARTITION BY total.participant, period_row.period_type ORDER BY period_row.first_date) AS earlier_date
    FROM runs.published_run AS standing
    JOIN calendar.trading_period AS period_row ON period_row.trading_period = standing.trading_period
    JOIN statement.run_total AS total ON total.run_id = standing.run_id
)
SELECT
    published.trading_period, published.period_type, published.run_id, published.participant, published.amount,
    CAST(CASE WHEN DATEADD(day, 1, published.earlier_date) = published.first_date
        THEN published.amount - published.earlier_amount END AS decimal(18, 2)) AS change_on_last,
    published.is_estimate, published.has_serious_warnings, published.is_incomplete
FROM published;
