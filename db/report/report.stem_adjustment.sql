-- Each Price-Quantity Pair of a Standing STEM Submission that failed conversion, before and after clause 6.3B.1B(a).
-- Grain: trading_date, interval_number, participant, pair_number
CREATE OR ALTER VIEW report.stem_adjustment AS
WITH stacked AS (
    -- Filling the capability from the cheapest pair up is the same as cutting from the dearest down.
    SELECT
        failed.trading_date, failed.interval_number, failed.participant, failed.is_in_force,
        pair.pair_number, pair.price, pair.quantity_mwh,
        CAST(
            failed.maximum_supply_capability_mwh + pair.quantity_mwh
            - CAST(SUM(pair.quantity_mwh) OVER (
                PARTITION BY failed.trading_date, failed.interval_number, failed.participant
                ORDER BY pair.price, pair.pair_number ROWS UNBOUNDED PRECEDING
            ) AS decimal(16, 6))
            AS decimal(18, 6)
        ) AS room_mwh
    FROM registers.failed_conversion AS failed
    JOIN market.standing_stem_pair AS pair
        ON pair.retired_load_id IS NULL
        AND pair.participant = failed.participant
        AND pair.from_date = failed.standing_from_date AND pair.interval_number = failed.interval_number
),
judged AS (
    SELECT
        trading_date, interval_number, participant, pair_number, price, quantity_mwh, room_mwh,
        CASE
            WHEN is_in_force = 0 THEN 'not_in_force'
            WHEN room_mwh IS NULL THEN 'unknown'
            WHEN room_mwh >= quantity_mwh THEN 'kept'
            WHEN room_mwh > 0 THEN 'reduced'
            ELSE 'deleted'
        END AS outcome
    FROM stacked
)
SELECT
    trading_date, interval_number, participant, pair_number, price,
    quantity_mwh AS standing_mwh,
    CAST(CASE outcome
        WHEN 'kept' THEN quantity_mwh
        WHEN 'reduced' THEN room_mwh
        WHEN 'deleted' THEN 0
    END AS decimal(12, 6)) AS adjusted_mwh,
    CAST(outcome AS varchar(20)) AS outcome,
    CAST('6.3B.1B(a)' AS varchar(40)) AS clause,
    CAST(CASE outcome
        WHEN 'not_in_force' THEN 'The clause had not commenced, so the submission is not adjusted.'
        WHEN 'unknown' THEN 'The Maximum Supply Capability is blank.'
        WHEN 'kept' THEN 'The pair fits within the Maximum Supply Capability.'
        WHEN 'reduced' THEN 'Cheaper pairs leave room for only part of it.'
        ELSE 'Cheaper pairs already fill the Maximum Supply Capability.'
    END AS varchar(400)) AS reason
FROM judged;
