-- Clause 9.10.3H (sourced): FcessUplift(f,D) = the greatest Loss of the services that count, unless it was supplied.
-- Grain: a run, a Dispatch Interval, and a facility to which either way gives a figure.
CREATE OR ALTER PROCEDURE settle.pay_fcess_uplift @run_id int
AS
SET NOCOUNT ON;
EXEC runs.begin_step @run_id, 'settle.pay_fcess_uplift';
DELETE FROM result.facility_fcess_uplift WHERE run_id = @run_id;

WITH piece AS (
    SELECT run_id, trading_date, interval_number, dispatch_interval, facility, participant, service, enablement_loss
    FROM result.enablement_loss
    UNION ALL
    SELECT run_id, trading_date, interval_number, dispatch_interval, facility, participant, NULL, NULL
    FROM frequency_services.shared_uplift
    WHERE participant IS NOT NULL
),
counted AS (
    SELECT
        run_id, trading_date, interval_number, dispatch_interval, facility, participant,
        COUNT(service) AS counting_services,
        MAX(enablement_loss) AS greatest_loss
    FROM piece
    WHERE run_id = @run_id
    GROUP BY run_id, trading_date, interval_number, dispatch_interval, facility, participant
)
INSERT INTO result.facility_fcess_uplift (
    run_id, trading_date, interval_number, dispatch_interval, facility, participant, counting_services, is_supplied,
    amount)
SELECT
    @run_id, counted.trading_date, counted.interval_number, counted.dispatch_interval, counted.facility,
    counted.participant, counted.counting_services,
    CASE WHEN supplied.fcess_uplift IS NULL THEN 0 ELSE 1 END AS is_supplied,
    COALESCE(supplied.fcess_uplift, counted.greatest_loss) AS amount
FROM counted
LEFT JOIN inputs.fcess_uplift AS supplied
    ON supplied.run_id = counted.run_id AND supplied.trading_date = counted.trading_date
    AND supplied.dispatch_interval = counted.dispatch_interval AND supplied.facility = counted.facility
WHERE COALESCE(supplied.fcess_uplift, counted.greatest_loss) IS NOT NULL;

EXEC runs.end_step @run_id, @@ROWCOUNT;
