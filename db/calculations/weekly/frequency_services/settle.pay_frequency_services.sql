-- Clauses 9.10.6, 9.10.10, 9.10.14, 9.10.22 and 9.10.23 (sourced), one for each service:
--   Pay(f,s,D) = price(s,D) x enablement x performance factor / 12 + SESSM payment - SESSM refund
-- Grain: a run, a Dispatch Interval, a facility and a service.
CREATE OR ALTER PROCEDURE settle.pay_frequency_services @run_id int
AS
SET NOCOUNT ON;
EXEC runs.begin_step @run_id, 'settle.pay_frequency_services';
DELETE FROM result.service_payment WHERE run_id = @run_id;

INSERT INTO result.service_payment (
    run_id, trading_date, interval_number, dispatch_interval, facility, participant, service, clearing_price,
    enablement, performance_factor, sessm_payment, sessm_refund, amount)
SELECT
    @run_id, trading_date, interval_number, dispatch_interval, facility, participant, service,
    clearing_price, enablement, performance_factor, sessm_payment, sessm_refund,
    COALESCE(CAST(CAST(clearing_price * enablement * performance_factor AS decimal(32, 20)) / 12 AS decimal(24, 12)), 0)
        + (sessm_payment - sessm_refund) AS amount
FROM frequency_services.priced_enablement
WHERE run_id = @run_id AND participant IS NOT NULL;

EXEC runs.end_step @run_id, @@ROWCOUNT;
