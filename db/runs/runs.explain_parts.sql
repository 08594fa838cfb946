-- A statement line as parts, in cents, that add to it exactly: its largest intervals, the others, the caps and rounding.
CREATE OR ALTER PROCEDURE runs.explain_parts @run_id int, @participant nvarchar(64), @charge varchar(40), @largest int
AS
SET NOCOUNT ON;
WITH ranked AS (
    SELECT trading_date, interval_number, amount, ROW_NUMBER() OVER (ORDER BY ABS(amount) DESC, trading_date, interval_number) AS size_rank
    FROM history.charge_interval
    WHERE run_id = @run_id AND participant = @participant AND charge = @charge AND amount <> 0
),
part AS (
    SELECT 1 AS sort_order, size_rank, 'interval' AS part, trading_date, interval_number, CAST(amount AS decimal(18, 2)) AS amount
    FROM ranked
    WHERE size_rank <= @largest
    UNION ALL
    SELECT 2, 0, CONCAT(COUNT(*), ' other intervals'), NULL, NULL, CAST(SUM(amount) AS decimal(18, 2))
    FROM ranked
    WHERE size_rank > @largest
    HAVING COUNT(*) > 0
    UNION ALL
    SELECT 3, 0, CONCAT('relief from the cap on ', f.facility), NULL, NULL, CAST((f.uncapped_refund - f.refund) * o.owner_part AS decimal(18, 2))
    FROM result.owner_refund AS o
    JOIN result.facility_refund AS f ON f.run_id = o.run_id AND f.facility = o.facility
    WHERE o.run_id = @run_id AND o.participant = @participant AND @charge = 'capacity_cost_refund' AND f.refund < f.uncapped_refund
    UNION ALL
    SELECT 4, 0, 'relief from the Maximum Participant Refund', NULL, NULL, CAST(forced_outage_refund + net_stem_refund - capacity_cost_refund AS decimal(18, 2))
    FROM result.participant_refund
    WHERE run_id = @run_id AND participant = @participant AND @charge = 'capacity_cost_refund'
        AND capacity_cost_refund < forced_outage_refund + net_stem_refund
    UNION ALL
    SELECT
        5, side.number, side.part, NULL, NULL,
        CAST(CASE WHEN side.number = 1 THEN c.own_compensation ELSE -c.recovered_amount END AS decimal(18, 2))
    FROM result.compensation AS c
    CROSS JOIN (VALUES (1, 'own compensation'), (2, 'share of all compensation')) AS side (number, part)
    WHERE c.run_id = @run_id AND c.participant = @participant AND @charge = 'commitment_outage_compensation'
),
balanced AS (
    SELECT sort_order, size_rank, part, trading_date, interval_number, amount FROM part
    UNION ALL
    SELECT 6, 0, 'rounding', NULL, NULL, l.amount - (SELECT COALESCE(SUM(amount), 0) FROM part)
    FROM result.statement_line AS l
    WHERE l.run_id = @run_id AND l.participant = @participant AND l.charge = @charge
)
SELECT CAST(part AS nvarchar(200)) AS part, trading_date, interval_number, CAST(amount AS decimal(18, 2)) AS amount
FROM balanced
WHERE sort_order < 6 OR amount <> 0
ORDER BY sort_order, size_rank, part;
