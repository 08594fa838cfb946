-- Each facility's deficit refund, after its own cap alone, and its rebate, by Trading Day.
-- Grain: run_id, trading_date, facility
-- Part of: the star
CREATE OR ALTER VIEW history.facility_capacity_refund AS
SELECT
    refund.run_id, made.trading_week, refund.trading_date, refund.facility,
    CAST(SUM(refund.deficit_refund) AS decimal(24, 12)) AS deficit_refund,
    CAST(COALESCE(SUM(rebated.rebate), 0) AS decimal(24, 12)) AS rebate,
    refund.participant, made.has_gaps
FROM result.deficit_refund AS refund
JOIN runs.finished_calculation AS made ON made.run_id = refund.run_id AND made.calculation = 'capacity_refunds'
LEFT JOIN result.facility_rebate AS rebated
    ON rebated.run_id = refund.run_id AND rebated.trading_date = refund.trading_date
    AND rebated.interval_number = refund.interval_number AND rebated.facility = refund.facility
GROUP BY refund.run_id, made.trading_week, refund.trading_date, refund.facility, refund.participant, made.has_gaps;
