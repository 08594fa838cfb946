-- A statement of a period on which every line has the wrong sign: that opposite to ours or, where we have no such line,
-- to what its charge must have. A week's lines go by day, since a charge may change its sign within one.
-- The lines that a revision left alone count too. A run is compared with itself, and a load with the published run.
CREATE OR ALTER VIEW checks.reversed_statement AS
WITH theirs AS (
    SELECT
        run_id, 'operator-statement' AS kind, CAST(trading_month AS varchar(10)) AS trading_period,
        CAST(NULL AS date) AS trading_date, participant, CAST(charge AS nvarchar(64)) AS charge, amount,
        CAST(NULL AS int) AS adjustment_number, load_id, source_line
    FROM searched.operator_statement

    UNION ALL
    SELECT
        line.run_id, 'weekly-statement', CAST(day_row.trading_week AS varchar(10)), line.trading_date,
        line.participant, line.charge, line.operator_amount, line.adjustment_number, line.load_id, line.source_line
    FROM searched.weekly_statement AS line
    JOIN calendar.trading_day AS day_row ON day_row.trading_date = line.trading_date
),
judged AS (
    SELECT
        theirs.run_id, theirs.kind, theirs.trading_period, theirs.amount, theirs.load_id, theirs.source_line,
        theirs.trading_date, theirs.participant, theirs.adjustment_number,
        CASE
            WHEN COALESCE(daily.amount, ours.amount) > 0 THEN 1
            WHEN COALESCE(daily.amount, ours.amount) < 0 THEN -1
            WHEN theirs.charge IN ('dispatch_instruction_payment', 'shared_capacity_cost') THEN NULL
            WHEN RIGHT(theirs.charge, 7) = 'payment' OR RIGHT(theirs.charge, 6) = 'rebate' THEN 1
            WHEN RIGHT(theirs.charge, 4) IN ('cost', '_fee') OR RIGHT(theirs.charge, 6) = 'refund' THEN -1
        END AS expected_sign
    FROM theirs
    LEFT JOIN runs.published_run AS published ON published.trading_period = theirs.trading_period
    LEFT JOIN result.statement_line AS ours
        ON ours.run_id = COALESCE(NULLIF(theirs.run_id, 0), published.run_id)
        AND ours.participant = theirs.participant AND ours.charge = theirs.charge AND theirs.trading_date IS NULL
    LEFT JOIN result.daily_charge AS daily
        ON daily.run_id = COALESCE(NULLIF(theirs.run_id, 0), published.run_id)
        AND daily.trading_date = theirs.trading_date AND daily.participant = theirs.participant
        AND daily.charge = theirs.charge
    WHERE theirs.amount <> 0
),
weighed AS (
    SELECT
        run_id, kind, trading_period, load_id, source_line,
        MAX(CASE WHEN expected_sign * amount > 0 THEN 1 ELSE 0 END)
            OVER (PARTITION BY run_id, trading_period, trading_date, participant, adjustment_number) AS has_right_sign
    FROM judged
    WHERE expected_sign IS NOT NULL
)
SELECT
    weighed.run_id, weighed.kind,
    'Every sign of a statement looks reversed (an amount paid to the participant is positive)' AS doubt,
    weighed.trading_period AS subject, CAST(NULL AS varchar(40)) AS category, period_row.first_date,
    period_row.last_date,
    CAST(NULL AS smallint) AS interval_number, CAST(NULL AS decimal(28, 9)) AS doubted_value,
    weighed.load_id, MIN(weighed.source_line) AS source_line
FROM weighed
JOIN calendar.trading_period AS period_row ON period_row.trading_period = weighed.trading_period
GROUP BY
    weighed.run_id, weighed.kind, weighed.trading_period, period_row.first_date, period_row.last_date, weighed.load_id
HAVING MAX(weighed.has_right_sign) = 0;
