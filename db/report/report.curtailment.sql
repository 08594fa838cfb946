-- The reduction in a Non-Scheduled Generator's output under a Dispatch Instruction (clause 7.7.5A). It carries no money.
-- Grain: trading_date, interval_number, facility
CREATE OR ALTER VIEW report.curtailment AS
SELECT
    trading_date, interval_number, facility,
    CAST(CASE
        WHEN estimated_reduction_mwh IS NOT NULL THEN estimated_reduction_mwh
        WHEN resource_plan_mwh > instructed_mwh THEN resource_plan_mwh - instructed_mwh
        WHEN resource_plan_mwh <= instructed_mwh THEN 0
    END AS decimal(13, 6)) AS reduction_mwh,
    CAST(CASE
        WHEN estimated_reduction_mwh IS NOT NULL THEN '7.7.5A(a)'
        WHEN resource_plan_mwh IS NOT NULL THEN '7.7.5A(b)'
    END AS varchar(40)) AS clause
FROM market.curtailment
WHERE retired_load_id IS NULL;
