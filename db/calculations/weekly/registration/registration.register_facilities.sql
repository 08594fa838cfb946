-- Keeps each day's registrations with their Loss Factors: the user's, or else the operator's published ones. Under
-- public_estimate, a missing Loss Factor is 1.
-- Grain: each of the scopes numbered @first_id to @last_id, a day and a facility.
CREATE OR ALTER PROCEDURE registration.register_facilities @first_id int, @last_id int
AS
SET NOCOUNT ON;

INSERT INTO ops.run_facility (
    run_id, trading_date, facility, participant, facility_type, is_metered, is_dispatched, is_operating,
    loss_factor, is_from_register)
SELECT
    holding.run_id, holding.trading_date, holding.facility, holding.participant, holding.facility_type,
    CASE WHEN class.is_metered = 1 THEN 1 ELSE 0 END,
    CASE WHEN class.is_dispatched = 1 THEN 1 ELSE 0 END,
    CASE WHEN holding.trading_date < holding.commissioned_date THEN 0 ELSE 1 END,
    COALESCE(factor.loss_factor, published.loss_factor, CASE WHEN billing.is_public_estimate = 1 THEN 1 END),
    holding.is_from_register
FROM registration.holding AS holding
JOIN inputs.billing AS billing ON billing.run_id = holding.run_id
LEFT JOIN rulebook.weekly_facility_type AS class ON class.facility_type = holding.facility_type
LEFT JOIN inputs.loss_factor AS factor
    ON factor.run_id = holding.run_id AND factor.facility = holding.facility
    AND factor.from_date <= holding.trading_date
    AND COALESCE(factor.to_date, CAST('9999-12-31' AS date)) >= holding.trading_date
LEFT JOIN inputs.published_loss_factor AS published
    ON published.run_id = holding.run_id AND published.facility = holding.facility
    AND published.from_date <= holding.trading_date
    AND COALESCE(published.to_date, CAST('9999-12-31' AS date)) >= holding.trading_date
WHERE holding.run_id BETWEEN @first_id AND @last_id AND holding.span = 'period';
