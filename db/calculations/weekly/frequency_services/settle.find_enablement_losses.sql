-- Clause 9.10.3C (sourced): the services that count towards an uplift, each with its Loss if a formula gives one.
-- Grain: a run, a Dispatch Interval, a facility and a service that counts.
CREATE OR ALTER PROCEDURE settle.find_enablement_losses @run_id int
AS
SET NOCOUNT ON;
EXEC runs.begin_step @run_id, 'settle.find_enablement_losses';
DELETE FROM result.enablement_loss WHERE run_id = @run_id;

INSERT INTO result.enablement_loss (
    run_id, trading_date, interval_number, dispatch_interval, facility, participant, service, loss_factor,
    enablement_minimum_mw, minimum_offer_price, energy_price, enablement_loss)
SELECT
    @run_id, counting.trading_date, counting.interval_number, counting.dispatch_interval, counting.facility,
    counting.participant, counting.service, counting.loss_factor, counting.enablement_minimum_mw,
    counting.minimum_offer_price, counting.energy_price,
    CASE
        WHEN offered.run_id IS NOT NULL
            THEN GREATEST(CAST(CAST(COALESCE(offered.loss_an_hour, 0) AS decimal(32, 20)) / 12 AS decimal(24, 12)), 0)
    END AS enablement_loss
FROM frequency_services.counting_service AS counting
LEFT JOIN frequency_services.offer_loss AS offered
    ON offered.run_id = counting.run_id AND offered.trading_date = counting.trading_date
    AND offered.dispatch_interval = counting.dispatch_interval AND offered.facility = counting.facility
    AND offered.service = counting.service
WHERE counting.run_id = @run_id;

EXEC runs.end_step @run_id, @@ROWCOUNT;
