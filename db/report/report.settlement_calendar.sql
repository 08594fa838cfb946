-- Each week's deadlines and payment dates: as the operator published them, or else the latest that the rules allow.
-- Grain: trading_week
CREATE OR ALTER VIEW report.settlement_calendar AS
SELECT
    dated.trading_week,
    MAX(CASE WHEN dated.date_name = 'meter_deadline' THEN dated.due_date END) AS meter_deadline,
    MAX(CASE WHEN dated.date_name = 'statement_date' THEN dated.due_date END) AS statement_date,
    MAX(CASE WHEN dated.date_name = 'payment_date' THEN dated.due_date END) AS payment_date,
    MAX(CASE WHEN dated.date_name = 'adjustment_1_date' THEN dated.due_date END) AS adjustment_1_date,
    MAX(CASE WHEN dated.date_name = 'adjustment_2_date' THEN dated.due_date END) AS adjustment_2_date,
    MAX(CASE WHEN dated.date_name = 'adjustment_3_date' THEN dated.due_date END) AS adjustment_3_date,
    MAX(CASE WHEN dated.date_name = 'disagreement_deadline' THEN dated.due_date END) AS disagreement_deadline
FROM calendar.week_date AS dated
JOIN rulebook.weekly_market AS book ON dated.trading_week BETWEEN book.first_date AND book.last_date
GROUP BY dated.trading_week;
