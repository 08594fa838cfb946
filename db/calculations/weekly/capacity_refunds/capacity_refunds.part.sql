-- Refunds and rebates are their facility's, and the Net STEM Refund the participant's. A capped Generation refund is
-- split in proportion to the amounts before that cap.
CREATE OR ALTER VIEW capacity_refunds.part AS
WITH uncapped AS (
    SELECT run_id, participant, trading_date, interval_number, 'facility' AS part_type, facility AS part, deficit_refund
    FROM result.deficit_refund
    WHERE is_programme = 0 AND deficit_refund <> 0
    UNION ALL
    SELECT
        run_id, participant, trading_date, interval_number, 'participant', participant,
        CAST(uncapped_refund - deficit_refund AS decimal(24, 12))
    FROM result.generation_refund
    WHERE uncapped_refund <> deficit_refund
)
SELECT
    uncapped.run_id, uncapped.participant, 'capacity_cost_refund' AS charge, uncapped.trading_date, uncapped.part_type,
    uncapped.part,
    -CAST(
        CAST(uncapped.deficit_refund AS decimal(20, 10))
        * CAST(CAST(whole.capped_refund AS decimal(33, 24)) / whole.uncapped_refund AS decimal(17, 16))
        AS decimal(24, 12)) AS amount
FROM uncapped
JOIN result.generation_refund AS whole
    ON whole.run_id = uncapped.run_id AND whole.trading_date = uncapped.trading_date
    AND whole.interval_number = uncapped.interval_number AND whole.participant = uncapped.participant
UNION ALL
SELECT run_id, participant, 'capacity_cost_refund', trading_date, 'facility', facility, -capped_refund
FROM result.programme_refund
UNION ALL
SELECT run_id, participant, 'capacity_rebate', trading_date, 'facility', facility, rebate
FROM result.facility_rebate;
