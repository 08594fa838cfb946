-- What each close recognises of each month's charges, drafts included. A positive amount is paid to the participant.
-- Grain: close_month, participant, trading_month, charge
-- Part of: the star
CREATE OR ALTER VIEW report.close_line AS
SELECT
    closed.close_month, closed.participant, moved.trading_month, moved.charge,
    CAST(SUM(moved.amount) AS decimal(18, 2)) AS amount,
    CAST(SUM(moved.estimated_amount) AS decimal(18, 2)) AS estimated_amount,
    CAST(MAX(moved.has_serious_warnings) AS bit) AS has_serious_warnings,
    CAST(CASE WHEN closed.approved_at IS NULL THEN 'draft' ELSE 'approved' END AS varchar(10)) AS status
FROM ops.close_day AS moved
JOIN ops.month_close AS closed ON closed.close_id = moved.close_id
GROUP BY closed.close_month, closed.participant, closed.approved_at, moved.trading_month, moved.charge
HAVING SUM(moved.amount) <> 0 OR SUM(moved.estimated_amount) <> 0;
