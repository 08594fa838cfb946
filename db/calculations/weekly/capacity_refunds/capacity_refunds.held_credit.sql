-- Storage credits are as supplied, or else as inferred from the operator's obligations, or else none.
-- Grain: a scope, each day of its period, and a registered facility with a row of credits.
CREATE OR ALTER VIEW capacity_refunds.held_credit AS
SELECT
    held.run_id, held.trading_date, held.facility, held.participant, held.facility_type, held.is_dispatched,
    held.is_operating, held.capacity_credits_mw, held.annual_price,
    COALESCE(held.storage_credits_mw, inferred.storage_credits_mw, 0) AS storage_credits_mw
FROM inputs.held_credit AS held
LEFT JOIN ops.run_storage_credit AS inferred
    ON inferred.run_id = held.run_id AND inferred.capacity_year = held.capacity_year
    AND inferred.facility = held.facility;
