-- Clause 9.9.2(a) and the bracket of 9.9.2(b), for each interval:
--   availability_cost = 0.5 x Margin x MCAP x (Capacity_R - SRQ)             + (SRPay + LFPay) / TITM
--   reserve_cost      = 0.5 x Margin x MCAP x (Capacity_R - SRQ - 0.5 x LFR) + SRPay / TITM
-- A blank input reaches a step, and counts as 0, only in a trial that allows gaps.
-- Grain: a run and an interval.
CREATE OR ALTER PROCEDURE settle.cost_reserve_intervals @run_id int
AS
SET NOCOUNT ON;
EXEC runs.begin_step @run_id, 'settle.cost_reserve_intervals';
DELETE FROM result.availability_interval WHERE run_id = @run_id;

WITH provided AS (
    SELECT
        trading_date, interval_number,
        CAST(SUM(spinning_reserve_mw) AS decimal(14, 6)) AS provider_reserve_mw
    FROM inputs.provider_reserve
    WHERE run_id = @run_id
    GROUP BY trading_date, interval_number
),
term AS (
    SELECT
        slot.trading_date, slot.interval_number, slot.is_peak, price.mcap,
        CAST(CASE
            WHEN price.mcap < in_force.mcap_floor THEN in_force.mcap_floor
            ELSE COALESCE(price.mcap, 0)
        END AS decimal(12, 6)) AS settled_mcap,
        CAST(COALESCE(
            CASE WHEN slot.is_peak = 1 THEN ancillary.margin_peak ELSE ancillary.margin_off_peak END,
            0
        ) AS decimal(7, 6)) AS margin,
        CAST(COALESCE(
            CASE WHEN slot.is_peak = 1 THEN ancillary.capacity_r_peak_mw ELSE ancillary.capacity_r_off_peak_mw END,
            0
        ) AS decimal(12, 6)) AS capacity_r_mw,
        CAST(COALESCE(provided.provider_reserve_mw, 0) AS decimal(14, 6)) AS provider_reserve_mw,
        CAST(COALESCE(ancillary.lfr_mw, 0) AS decimal(12, 6)) AS lfr_mw
    FROM inputs.run_interval AS slot
    JOIN inputs.ancillary_parameter AS ancillary ON ancillary.run_id = slot.run_id
    LEFT JOIN inputs.price AS price
        ON price.run_id = slot.run_id
        AND price.trading_date = slot.trading_date AND price.interval_number = slot.interval_number
    LEFT JOIN provided
        ON provided.trading_date = slot.trading_date AND provided.interval_number = slot.interval_number
    JOIN availability.parameter AS in_force ON in_force.run_id = slot.run_id
    WHERE slot.run_id = @run_id
),
margin_term AS (
    SELECT
        trading_date, interval_number, is_peak, mcap, settled_mcap, margin, capacity_r_mw, provider_reserve_mw, lfr_mw,
        CAST(0.5 * margin * settled_mcap * (capacity_r_mw - provider_reserve_mw) AS decimal(24, 12)) AS margin_cost,
        CAST(
            0.5 * margin * settled_mcap * CAST(capacity_r_mw - provider_reserve_mw - 0.5 * lfr_mw AS decimal(15, 7))
            AS decimal(24, 12)
        ) AS reserve_margin_cost
    FROM term
),
contract_term AS (
    SELECT
        CAST(
            CAST(spinning_reserve_payment + load_following_payment AS decimal(37, 24)) / titm AS decimal(24, 12)
        ) AS both_services,
        CAST(CAST(spinning_reserve_payment AS decimal(37, 24)) / titm AS decimal(24, 12)) AS spinning_reserve
    FROM availability.contract_payment
    WHERE run_id = @run_id
)
INSERT INTO result.availability_interval (
    run_id, trading_date, interval_number, is_peak, mcap, settled_mcap, margin,
    capacity_r_mw, provider_reserve_mw, lfr_mw, margin_cost, reserve_margin_cost,
    availability_cost, reserve_cost)
SELECT
    @run_id, trading_date, interval_number, is_peak, mcap, settled_mcap, margin,
    capacity_r_mw, provider_reserve_mw, lfr_mw, margin_cost, reserve_margin_cost,
    margin_term.margin_cost + contract_term.both_services AS availability_cost,
    margin_term.reserve_margin_cost + contract_term.spinning_reserve AS reserve_cost
FROM margin_term
CROSS JOIN contract_term;

EXEC runs.end_step @run_id, @@ROWCOUNT;
