-- Clauses 9.10.3J to 9.10.3O, 9.10.7, 9.10.11, 9.10.15 and 9.10.24 (sourced), unless the user supplied the cost:
--   Cost(s,D) = Sum(f) Pay(f,s,D) + Sum(f whose uplift s bears) FcessUplift(f,D) / the services that bear it
-- The operator's own shares of an uplift take the place of that split.
-- Grain: a run, each Dispatch Interval and each service.
CREATE OR ALTER PROCEDURE settle.cost_frequency_services @run_id int
AS
SET NOCOUNT ON;
EXEC runs.begin_step @run_id, 'settle.cost_frequency_services';
DELETE FROM result.dispatch_service_cost WHERE run_id = @run_id;

WITH paid AS (
    SELECT trading_date, dispatch_interval, service, CAST(SUM(amount) AS decimal(24, 12)) AS amount
    FROM result.service_payment
    WHERE run_id = @run_id
    GROUP BY trading_date, dispatch_interval, service
),
borne AS (
    SELECT
        bearer.trading_date, bearer.dispatch_interval, bearer.service, bearer.uplift,
        COUNT(*) OVER (PARTITION BY bearer.trading_date, bearer.dispatch_interval, bearer.facility) AS bearing_services
    FROM frequency_services.uplift_bearer AS bearer
    LEFT JOIN frequency_services.shared_uplift AS shared
        ON shared.run_id = bearer.run_id AND shared.trading_date = bearer.trading_date
        AND shared.dispatch_interval = bearer.dispatch_interval AND shared.facility = bearer.facility
    WHERE bearer.run_id = @run_id AND bearer.uplift <> 0 AND shared.run_id IS NULL
),
part AS (
    SELECT
        trading_date, dispatch_interval, service,
        CAST(CAST(uplift AS decimal(32, 20)) / bearing_services AS decimal(24, 12)) AS amount
    FROM borne
    UNION ALL
    SELECT stated.trading_date, stated.dispatch_interval, stated.service, stated.uplift_share
    FROM inputs.fcess_uplift_share AS stated
    JOIN result.facility_fcess_uplift AS uplift
        ON uplift.run_id = stated.run_id AND uplift.trading_date = stated.trading_date
        AND uplift.dispatch_interval = stated.dispatch_interval AND uplift.facility = stated.facility
    WHERE stated.run_id = @run_id
),
allotted AS (
    SELECT trading_date, dispatch_interval, service, CAST(SUM(amount) AS decimal(24, 12)) AS amount
    FROM part
    GROUP BY trading_date, dispatch_interval, service
),
service_slot AS (
    SELECT run_date.run_id, run_date.trading_date, slot.interval_number, slot.dispatch_interval, listed.service
    FROM inputs.run_date AS run_date
    CROSS JOIN calendar.dispatch_interval AS slot
    CROSS JOIN rulebook.frequency_service AS listed
    WHERE run_date.run_id = @run_id
)
INSERT INTO result.dispatch_service_cost (
    run_id, trading_date, interval_number, dispatch_interval, service, service_payments, allotted_uplift,
    is_cost_supplied, cost_to_share)
SELECT
    @run_id, slot.trading_date, slot.interval_number, slot.dispatch_interval, slot.service,
    COALESCE(paid.amount, 0) AS service_payments,
    COALESCE(allotted.amount, 0) AS allotted_uplift,
    CASE WHEN supplied.service_cost IS NULL THEN 0 ELSE 1 END AS is_cost_supplied,
    COALESCE(supplied.service_cost, COALESCE(paid.amount, 0) + COALESCE(allotted.amount, 0)) AS cost_to_share
FROM service_slot AS slot
LEFT JOIN paid
    ON paid.trading_date = slot.trading_date AND paid.dispatch_interval = slot.dispatch_interval
    AND paid.service = slot.service
LEFT JOIN allotted
    ON allotted.trading_date = slot.trading_date AND allotted.dispatch_interval = slot.dispatch_interval
    AND allotted.service = slot.service
LEFT JOIN inputs.service_cost AS supplied
    ON supplied.run_id = slot.run_id AND supplied.trading_date = slot.trading_date
    AND supplied.dispatch_interval = slot.dispatch_interval AND supplied.service = slot.service;

EXEC runs.end_step @run_id, @@ROWCOUNT;
