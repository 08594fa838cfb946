-- What each close omits, and what of it had a serious warning or was stale when it was drafted.
-- Grain: close_month, participant, caution, trading_week, charge
CREATE OR ALTER VIEW report.close_caution AS
SELECT
    closed.close_month, closed.participant, noted.caution, noted.trading_week, noted.charge, noted.first_date,
    noted.last_date, noted.days
FROM ops.close_caution AS noted
JOIN ops.month_close AS closed ON closed.close_id = noted.close_id;
