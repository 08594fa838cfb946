-- What an approver should know of a close: the lines that it omits, those with a serious warning, and stale weeks.
-- Grain: a close, a sort of caution, a week, and a charge or all of them.
CREATE OR ALTER PROCEDURE books.note_cautions @close_id int
AS
SET NOCOUNT ON;

-- A day that rests on means has no run, and lacks what no run has computed.
WITH never_computed AS (
    SELECT CAST(COUNT(*) AS int) AS charges
    FROM cautions.omission AS skipped
    JOIN rulebook.charge AS declared ON declared.period_type = 'week' AND declared.calculation = skipped.subject
    WHERE declared.charge NOT IN (SELECT known.charge FROM ops.best_amount AS known)
),
judged AS (
    SELECT
        named.caution, best.trading_week, best.trading_date,
        CASE WHEN named.caution IN ('stale', 'skipped') THEN 'all' ELSE best.charge END AS charge
    FROM ops.best_amount AS best
    JOIN books.close_span AS span ON best.trading_date BETWEEN span.first_date AND span.last_date
    CROSS JOIN never_computed
    CROSS JOIN (VALUES ('omitted'), ('serious'), ('stale'), ('skipped')) AS named (caution)
    LEFT JOIN (SELECT DISTINCT trading_period FROM staleness.stale_cause) AS stale
        ON stale.trading_period = CAST(best.trading_week AS varchar(10))
    LEFT JOIN (SELECT DISTINCT run_id FROM cautions.omission) AS skipped ON skipped.run_id = best.source_run_id
    WHERE span.close_id = @close_id
        AND ((named.caution = 'omitted' AND best.amount IS NULL)
            OR (named.caution = 'serious' AND best.has_serious_warnings = 1)
            OR (named.caution = 'stale' AND stale.trading_period IS NOT NULL)
            OR (named.caution = 'skipped' AND skipped.run_id IS NOT NULL)
            OR (named.caution = 'skipped' AND best.source_run_id IS NULL AND never_computed.charges > 0))
)
INSERT INTO ops.close_caution (close_id, caution, trading_week, charge, first_date, last_date, days)
SELECT @close_id, caution, trading_week, charge, MIN(trading_date), MAX(trading_date), COUNT(DISTINCT trading_date)
FROM judged
GROUP BY caution, trading_week, charge;
