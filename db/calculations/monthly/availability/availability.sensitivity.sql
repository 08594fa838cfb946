-- How far the Spinning Reserve cost moves with the share, and with MCAP where that is not replaced by 0.
CREATE OR ALTER VIEW availability.sensitivity AS
SELECT
    own.run_id, own.trading_date, own.interval_number, own.participant, 'spinning_reserve_cost' AS charge,
    CASE WHEN moved.figure = 'mcap' THEN 'MARKET' ELSE own.participant END AS subject,
    moved.figure,
    CASE
        WHEN moved.figure = 'reserve_share' THEN -costed.reserve_cost
        WHEN costed.mcap = costed.settled_mcap THEN -CAST(
            own.reserve_share * CAST(
                0.5 * costed.margin * (costed.capacity_r_mw - costed.provider_reserve_mw - 0.5 * costed.lfr_mw)
                AS decimal(18, 12))
            AS decimal(24, 12))
    END AS dollars_a_unit
FROM result.reserve_share AS own
JOIN result.availability_interval AS costed
    ON costed.run_id = own.run_id AND costed.trading_date = own.trading_date
    AND costed.interval_number = own.interval_number
CROSS JOIN (VALUES ('mcap'), ('reserve_share')) AS moved (figure);
