-- The market's IRCRs add to the lesser of the requirement and all credits (Appendix 5). One participant holds only its
-- own, so the rest are those of the stand-in (assumed). Rounding alone leaves it none.
-- Grain: a run and a day.
CREATE OR ALTER VIEW capacity.unloaded_ircr AS
WITH credited AS (
    SELECT run_id, trading_date, CAST(SUM(capacity_credits_mw) AS decimal(20, 12)) AS credits_mw
    FROM result.facility_capacity
    GROUP BY run_id, trading_date
),
loaded AS (
    SELECT run_id, trading_month, CAST(SUM(ircr_mw) AS decimal(20, 12)) AS ircr_mw
    FROM capacity.monthly_ircr
    GROUP BY run_id, trading_month
),
left_over AS (
    SELECT
        credited.run_id, credited.trading_date,
        CAST(LEAST(COALESCE(year_row.requirement_mw, credited.credits_mw), credited.credits_mw)
            - COALESCE(loaded.ircr_mw, 0) AS decimal(20, 12)) AS ircr_mw
    FROM credited
    JOIN calendar.trading_day AS day_row ON day_row.trading_date = credited.trading_date
    JOIN inputs.billing AS billing ON billing.run_id = credited.run_id
    LEFT JOIN inputs.capacity_year AS year_row
        ON year_row.run_id = credited.run_id AND year_row.capacity_year = day_row.capacity_year
    LEFT JOIN loaded ON loaded.run_id = credited.run_id AND loaded.trading_month = day_row.trading_month
    WHERE billing.is_own_bill + billing.is_public_estimate > 0
)
SELECT run_id, trading_date, ircr_mw FROM left_over WHERE ircr_mw > 0.001;
