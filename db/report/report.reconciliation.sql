-- Each published run against the operator's statement, for the participants on it. A line on one side only is 0 on the other.
-- Grain: trading_month, participant, charge
CREATE OR ALTER VIEW report.reconciliation AS
WITH side AS (
    SELECT trading_month, participant, charge, 0 AS amount, amount AS operator_amount, 0 AS is_ours
    FROM market.operator_statement
    WHERE retired_load_id IS NULL
    UNION ALL
    SELECT l.trading_month, l.participant, l.charge, l.amount, 0, 1
    FROM report.statement_line AS l
    JOIN (SELECT DISTINCT trading_month, participant FROM market.operator_statement WHERE retired_load_id IS NULL) AS listed
        ON listed.trading_month = l.trading_month AND listed.participant = l.participant
)
SELECT
    s.trading_month, s.participant, s.charge,
    CAST(SUM(s.amount) AS decimal(18, 2)) AS amount,
    CAST(SUM(s.operator_amount) AS decimal(18, 2)) AS operator_amount,
    CAST(SUM(s.amount - s.operator_amount) AS decimal(18, 2)) AS difference,
    CAST(CASE WHEN MIN(s.is_ours) = 1 THEN 'ours_only' WHEN MAX(s.is_ours) = 0 THEN 'operator_only' ELSE 'both' END AS varchar(20)) AS present_on,
    p.run_id AS published_run_id
FROM side AS s
JOIN runs.published_run AS p ON p.trading_month = s.trading_month
GROUP BY s.trading_month, s.participant, s.charge, p.run_id;
