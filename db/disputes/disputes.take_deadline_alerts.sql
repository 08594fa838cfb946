-- The differences with no notice lodged whose deadline has come within 28, 7 or 1 days of @today. Each week is returned
-- once for each of those reminders. The caller holds the run lock.
CREATE OR ALTER PROCEDURE disputes.take_deadline_alerts @today date
AS
SET NOCOUNT ON;
DECLARE @sent int = (SELECT COUNT(*) FROM ops.deadline_alert);

WITH nearing AS (
    SELECT line.trading_week, line.disagreement_deadline, MIN(reminder.notice_days) AS notice_days
    FROM report.open_difference AS line
    CROSS JOIN (VALUES (28), (7), (1)) AS reminder (notice_days)
    WHERE line.status <> 'lodged'
        AND DATEDIFF(day, @today, line.disagreement_deadline) BETWEEN 0 AND reminder.notice_days
    GROUP BY line.trading_week, line.disagreement_deadline
)
INSERT INTO ops.deadline_alert (alert_number, trading_week, disagreement_deadline, notice_days)
SELECT
    @sent + ROW_NUMBER() OVER (ORDER BY nearing.trading_week),
    nearing.trading_week, nearing.disagreement_deadline, nearing.notice_days
FROM nearing
LEFT JOIN ops.deadline_alert AS sent
    ON sent.trading_week = nearing.trading_week AND sent.disagreement_deadline = nearing.disagreement_deadline
    AND sent.notice_days = nearing.notice_days
WHERE sent.alert_number IS NULL;

SELECT line.trading_period, line.disagreement_deadline, line.participant, line.charge, line.unlodged_amount
FROM ops.deadline_alert AS alert
JOIN report.open_difference AS line ON line.trading_week = alert.trading_week
WHERE alert.alert_number > @sent AND line.status <> 'lodged'
ORDER BY line.trading_period, line.participant, line.charge;
