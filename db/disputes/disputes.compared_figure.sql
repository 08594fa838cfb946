-- Each of the operator's interval figures beside that of each successful run which covers its day. Ours is null where
-- the run has no such figure. The operator's is taken to be rounded to the places that it shows: at least 2 for money,
-- 3 for energy and 4 for a share.
CREATE OR ALTER VIEW disputes.compared_figure AS
WITH theirs AS (
    SELECT trading_date, interval_number, subject, figure, CAST(operator_value AS decimal(27, 15)) AS operator_value
    FROM market.operator_figure
    WHERE retired_load_id IS NULL AND operator_value IS NOT NULL
),
stated AS (
    SELECT
        scope.run_id, scope.period_type, theirs.trading_date, theirs.interval_number, theirs.subject, theirs.figure,
        theirs.operator_value,
        CASE
            WHEN RIGHT(theirs.figure, 6) <> '_share' AND RIGHT(theirs.figure, 4) <> '_mwh' THEN 0.005
            WHEN RIGHT(theirs.figure, 4) = '_mwh' AND ROUND(operator_value, 3) = operator_value THEN 0.0005
            WHEN ROUND(operator_value, 4) = operator_value THEN 0.00005
            WHEN ROUND(operator_value, 5) = operator_value THEN 0.000005
            WHEN RIGHT(theirs.figure, 4) = '_mwh' OR ROUND(operator_value, 6) = operator_value THEN 0.0000005
            WHEN ROUND(operator_value, 7) = operator_value THEN 0.00000005
            ELSE 0.000000005
        END AS rounding
    FROM theirs
    JOIN ops.run_day AS run_day ON run_day.trading_date = theirs.trading_date AND run_day.span = 'period'
    JOIN ops.run_scope AS scope ON scope.run_id = run_day.run_id
    JOIN ops.run AS run ON run.run_id = scope.run_id AND run.status = 'succeeded'
    JOIN rulebook.weekly_market AS book
        ON scope.period_type = CASE WHEN theirs.trading_date < book.first_date THEN 'month' ELSE 'week' END
),
ours AS (
    SELECT run_id, trading_date, interval_number, subject, figure, value FROM calculations.interval_figure
    UNION ALL
    SELECT run_id, trading_date, interval_number, participant, charge, amount FROM statement.charge_interval
),
-- A participant with a line on the statement has 0 of that charge in an interval where nothing arose.
billed AS (
    SELECT DISTINCT run_id, participant, charge FROM statement.charge_interval WHERE interval_number IS NOT NULL
),
paired AS (
    SELECT
        stated.run_id, stated.trading_date, stated.interval_number, stated.subject, stated.figure,
        CAST(COALESCE(ours.value, CASE WHEN billed.run_id IS NOT NULL THEN 0 END) AS decimal(27, 15)) AS value,
        stated.operator_value, stated.rounding,
        CASE WHEN declared.charge IS NULL THEN 0 ELSE 1 END AS is_amount
    FROM stated
    LEFT JOIN ours
        ON ours.run_id = stated.run_id AND ours.trading_date = stated.trading_date
        AND ours.interval_number = stated.interval_number AND ours.subject = stated.subject
        AND ours.figure = stated.figure
    LEFT JOIN billed
        ON billed.run_id = stated.run_id AND billed.participant = stated.subject AND billed.charge = stated.figure
    LEFT JOIN rulebook.charge AS declared
        ON declared.period_type = stated.period_type AND declared.charge = stated.figure
)
SELECT
    run_id, trading_date, interval_number, subject, figure, value, operator_value,
    CAST(value - operator_value AS decimal(27, 15)) AS difference,
    is_amount,
    CASE WHEN ABS(value - operator_value) > rounding THEN 1 ELSE 0 END AS differs
FROM paired;
