-- Each invoice and expected adjustment, with when it falls due and when it is paid. The days of a week that has an
-- invoice stop being owed as the week ends, and are no payment.
-- Grain: the facts or a scenario, a participant, an invoice, and the day on which that much of it is paid.
CREATE OR ALTER VIEW prudentials.payment AS
SELECT
    owed.scenario_id, owed.participant, COALESCE(owed.due_date, due.due_date) AS due_date, owed.trading_week,
    owed.adjustment_number, owed.paid_date,
    CAST(SUM(owed.amount) AS decimal(18, 2)) AS amount,
    CAST(CASE MAX(owed.sureness)
        WHEN 1 THEN 'invoiced' WHEN 2 THEN 'published' WHEN 3 THEN 'estimated' WHEN 4 THEN 'projected'
    END AS varchar(10)) AS basis,
    MAX(owed.has_serious_warnings) AS has_serious_warnings,
    MAX(CASE WHEN owed.basis = 'unknown' THEN 1 ELSE owed.is_incomplete END) AS is_incomplete
FROM prudentials.scenario_sum AS owed
JOIN calendar.invoice_date AS due
    ON due.trading_week = owed.trading_week AND due.adjustment_number = owed.adjustment_number
WHERE owed.trading_date IS NULL OR owed.paid_date <> DATEADD(day, 7, owed.trading_week)
GROUP BY
    owed.scenario_id, owed.participant, COALESCE(owed.due_date, due.due_date), owed.trading_week,
    owed.adjustment_number, owed.paid_date;
