-- A facility's storage credits, where none are supplied, are the greatest RCOQ of its storage components in the
-- Capacity Year (inferred).
-- Grain: each of the scopes numbered @first_id to @last_id, a Capacity Year and a facility.
CREATE OR ALTER PROCEDURE capacity_refunds.infer_storage_credits @first_id int, @last_id int
AS
SET NOCOUNT ON;
INSERT INTO ops.run_storage_credit (run_id, capacity_year, facility, storage_credits_mw)
SELECT owed.run_id, day_row.capacity_year, owed.facility, MAX(owed.storage_rcoq_mw)
FROM lookback.dispatch_obligation AS owed
JOIN calendar.trading_day AS day_row ON day_row.trading_date = owed.trading_date
WHERE owed.run_id BETWEEN @first_id AND @last_id AND owed.span = 'capacity_year' AND owed.storage_rcoq_mw > 0
GROUP BY owed.run_id, day_row.capacity_year, owed.facility;
