-- What each close's journal posts to each account, net, drafts included. A debit is positive.
-- Grain: close_month, participant, account
-- Part of: the star
CREATE OR ALTER VIEW report.journal_total AS
SELECT
    closed.close_month, closed.participant, posted.account,
    CAST(SUM(posted.amount) AS decimal(18, 2)) AS amount,
    CAST(CASE WHEN closed.approved_at IS NULL THEN 'draft' ELSE 'approved' END AS varchar(10)) AS status
FROM ops.close_posting AS posted
JOIN ops.month_close AS closed ON closed.close_id = posted.close_id
GROUP BY closed.close_month, closed.participant, closed.approved_at, posted.account;
