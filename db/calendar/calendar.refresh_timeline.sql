-- Stores each week's dates under the current holidays and the operator's current timeline. Counting Business Days in
-- every view that shows a deadline would make those views slow to plan.
CREATE OR ALTER PROCEDURE calendar.refresh_timeline
AS
SET NOCOUNT ON;
DELETE FROM calendar.week_date;
INSERT INTO calendar.week_date (trading_week, date_name, due_date)
SELECT trading_week, date_name, due_date FROM calendar.settlement_date WHERE run_id = 0;

DELETE FROM calendar.invoice_date;
INSERT INTO calendar.invoice_date (trading_week, adjustment_number, due_date)
SELECT trading_week, adjustment_number, due_date FROM calendar.invoice_due WHERE run_id = 0;
