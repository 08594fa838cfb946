-- Who holds each facility on each day of the Capacity Year, for Value(p). A cap counts payments still to come, so the
-- undated register stands in on any day that has no facilities row, whether or not there is output (assumed).
-- Grain: a scope, a day and a facility with credits.
CREATE OR ALTER VIEW capacity_refunds.year_holding AS
SELECT
    credit.run_id, credit.trading_date, credit.capacity_year, credit.days_in_month, credit.facility,
    credit.capacity_credits_mw,
    COALESCE(
        CASE
            WHEN COALESCE(dated.facility_type, listed.facility_class) <> 'demand_side_programme'
                THEN credit.transitional_price
        END,
        credit.annual_price) AS annual_price,
    COALESCE(dated.participant, listed.participant) AS participant,
    COALESCE(dated.facility_type, listed.facility_class) AS facility_type
FROM inputs.daily_credit AS credit
LEFT JOIN inputs.facility AS dated
    ON dated.run_id = credit.run_id AND dated.facility = credit.facility
    AND dated.from_date <= credit.trading_date
    AND COALESCE(dated.to_date, CAST('9999-12-31' AS date)) >= credit.trading_date
LEFT JOIN inputs.facility_register AS listed ON listed.run_id = credit.run_id AND listed.facility = credit.facility
WHERE credit.span = 'capacity_year' AND credit.capacity_credits_mw > 0;
