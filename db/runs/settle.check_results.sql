-- The checks that gate publication. Figures that rest on supplied shares or ratios need not balance.
CREATE OR ALTER PROCEDURE settle.check_results @run_id int
AS
SET NOCOUNT ON;
EXEC runs.begin_step @run_id, 'settle.check_results';
DELETE FROM ops.run_check WHERE run_id = @run_id;

WITH outcome AS (
    SELECT 'availability' AS calculation, 'computed reserve shares must add to 1 in every interval' AS requirement, COUNT(*) AS failures
    FROM (
        SELECT trading_date
        FROM result.reserve_share
        WHERE run_id = @run_id AND is_supplied = 0
        GROUP BY trading_date, interval_number
        HAVING ABS(SUM(reserve_share) - 1) > 0.000000001
    ) AS unbalanced

    UNION ALL
    SELECT 'refunds', 'no facility may refund more than its cap', COUNT(*)
    FROM result.facility_refund
    WHERE run_id = @run_id AND refund > 0 AND refund + earlier_refunds > ROUND(capacity_value, 2)

    UNION ALL
    SELECT 'refunds', 'no participant may refund more than the Maximum Participant Refund', COUNT(*)
    FROM result.participant_refund
    WHERE run_id = @run_id AND capacity_cost_refund > 0 AND capacity_cost_refund + earlier_refunds > ROUND(capacity_value, 2)

    UNION ALL
    SELECT 'compensation', 'computed consumption shares must add to 1, which needs total consumption above zero',
        CASE WHEN ABS(SUM(consumption_share) - 1) > 0.000000001 THEN 1 ELSE 0 END
    FROM result.consumption_share
    WHERE run_id = @run_id AND is_supplied = 0 AND (total_adjusted_mwh > 0 OR NOT EXISTS (
        SELECT 1 FROM ops.run_gap AS g WHERE g.run_id = @run_id AND g.calculation = 'compensation'))

    UNION ALL
    SELECT 'compensation', 'COCSA must net to zero, within half a cent a participant', CASE WHEN ABS(SUM(c.amount)) > 0.005 * COUNT(*) THEN 1 ELSE 0 END
    FROM result.compensation AS c
    JOIN result.consumption_share AS s ON s.run_id = c.run_id AND s.participant = c.participant
    WHERE c.run_id = @run_id AND s.is_supplied = 0 AND s.total_adjusted_mwh > 0

    UNION ALL
    SELECT 'ircr', 'NTDL_Ratio needs a peak demand FL other than zero; correct peak_demand_mw', COUNT(*)
    FROM result.ircr_ratio
    WHERE run_id = @run_id AND ntdl_ratio IS NULL

    UNION ALL
    SELECT 'ircr', 'TDL_Ratio needs temperature dependent load, less DSM, other than zero; load the tdl meters, or supply ircr-ratios', COUNT(*)
    FROM result.ircr_ratio
    WHERE run_id = @run_id AND ntdl_ratio IS NOT NULL AND tdl_ratio IS NULL

    UNION ALL
    SELECT 'ircr', 'Total_Ratio needs a sum of X other than zero; correct requirement_mw', COUNT(*)
    FROM result.ircr_ratio
    WHERE run_id = @run_id AND tdl_ratio IS NOT NULL AND total_ratio IS NULL

    UNION ALL
    SELECT 'ircr', 'IRCRs must add to the Reserve Capacity Requirement', CASE WHEN ABS(SUM(i.ircr_mw) - MAX(r.requirement_mw)) > 0.000001 THEN 1 ELSE 0 END
    FROM result.ircr AS i
    JOIN result.ircr_ratio AS r ON r.run_id = i.run_id
    WHERE i.run_id = @run_id AND r.is_supplied = 0
)
INSERT INTO ops.run_check (run_id, calculation, requirement, failures)
SELECT c.run_id, c.calculation, o.requirement, o.failures
FROM outcome AS o
JOIN ops.run_calculation AS c ON c.calculation = o.calculation
WHERE c.run_id = @run_id AND c.is_in_use = 1;

EXEC runs.end_step @run_id, @@ROWCOUNT;
