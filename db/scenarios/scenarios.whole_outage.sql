-- The rows of outages that would put each facility wholly out in any interval: its year's credits, forced.
CREATE OR ALTER VIEW scenarios.whole_outage AS
SELECT
    day_row.trading_date, slot.interval_number, credit.facility, CAST('forced' AS nvarchar(64)) AS outage_type,
    credit.capacity_credits_mw AS outage_mw, credit.source_line
FROM market.capacity_credit AS credit
JOIN calendar.trading_day AS day_row ON day_row.capacity_year = credit.capacity_year
CROSS JOIN calendar.trading_interval AS slot
WHERE credit.retired_load_id IS NULL AND credit.capacity_credits_mw > 0;
