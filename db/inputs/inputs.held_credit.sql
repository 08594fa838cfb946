-- Credits whose facility has no registration that day are left out.
-- Grain: a scope, each day of its period, and a registered facility with a row of credits.
CREATE OR ALTER VIEW inputs.held_credit AS
SELECT
    credit.run_id, credit.trading_date, credit.days_in_month, credit.facility, holding.participant,
    holding.facility_type, holding.is_dispatched, holding.is_operating,
    credit.capacity_credits_mw, credit.is_change,
    credit.capacity_year, credit.storage_credits_mw,
    COALESCE(
        CASE WHEN holding.facility_type <> 'demand_side_programme' THEN credit.transitional_price END,
        credit.annual_price) AS annual_price
FROM inputs.daily_credit AS credit
JOIN ops.run_facility AS holding
    ON holding.run_id = credit.run_id AND holding.trading_date = credit.trading_date
    AND holding.facility = credit.facility
WHERE credit.span = 'period';
