-- Each close's journal, drafts included. An entry is a month's charge, or one of the operator's invoices.
-- Grain: close_month, participant, entry_number, item
CREATE OR ALTER VIEW report.journal AS
SELECT
    closed.close_month, closed.participant,
    CAST(DENSE_RANK() OVER (
        PARTITION BY posted.close_id
        ORDER BY
            posted.entry_type DESC, posted.trading_month, COALESCE(declared.sort_order, 1000000), posted.trading_week,
            posted.adjustment_number) AS int) AS entry_number,
    month_row.last_date AS posting_date, posted.account, posted.item,
    CAST(GREATEST(posted.amount, 0) AS decimal(18, 2)) AS debit,
    CAST(GREATEST(-posted.amount, 0) AS decimal(18, 2)) AS credit,
    CAST(CASE
        WHEN posted.entry_type = 'recognised' THEN CONCAT('WEM ', posted.charge, ' ', posted.trading_month)
        WHEN posted.adjustment_number = 0 THEN CONCAT('WEM invoice, week of ', posted.trading_week)
        ELSE CONCAT('WEM adjustment ', posted.adjustment_number, ', week of ', posted.trading_week)
    END AS varchar(80)) AS narration,
    posted.invoice_number,
    CAST(CASE WHEN closed.approved_at IS NULL THEN 'draft' ELSE 'approved' END AS varchar(10)) AS status
FROM ops.close_posting AS posted
JOIN ops.month_close AS closed ON closed.close_id = posted.close_id
JOIN calendar.trading_month AS month_row ON month_row.trading_month = closed.close_month
LEFT JOIN rulebook.charge AS declared ON declared.period_type = 'week' AND declared.charge = posted.charge;
