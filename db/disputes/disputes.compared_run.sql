-- The run against which each participant's statement is held: the published one or, while the statement of a higher
-- adjustment is awaited, that of the statement's own invoice, or of the nearest that is on record.
CREATE OR ALTER VIEW disputes.compared_run AS
WITH stated AS (
    SELECT
        trading_period, participant,
        MAX(adjustment_number) AS statement_number,
        COUNT(*) - COUNT(adjustment_number) AS unnumbered_lines
    FROM disputes.operator_line
    WHERE retired_load_id IS NULL
    GROUP BY trading_period, participant
),
placed AS (
    SELECT
        stated.trading_period, stated.participant, stated.statement_number, stated.unnumbered_lines,
        published.run_id AS published_run_id, invoice.run_id AS invoiced_run_id,
        MAX(invoice.adjustment_number) OVER (PARTITION BY stated.trading_period, stated.participant) AS highest_number,
        ROW_NUMBER() OVER (
            PARTITION BY stated.trading_period, stated.participant
            ORDER BY
                CASE WHEN invoice.adjustment_number <= stated.statement_number THEN 0 ELSE 1 END,
                ABS(invoice.adjustment_number - stated.statement_number)) AS nearness
    FROM stated
    JOIN runs.published_run AS published ON published.trading_period = stated.trading_period
    LEFT JOIN invoices.recorded AS invoice ON invoice.trading_period = stated.trading_period
)
SELECT
    trading_period, participant, statement_number, unnumbered_lines, published_run_id,
    CASE WHEN highest_number > statement_number THEN invoiced_run_id ELSE published_run_id END AS run_id,
    CASE WHEN highest_number > statement_number THEN highest_number END AS awaited_adjustment
FROM placed
WHERE nearness = 1;
