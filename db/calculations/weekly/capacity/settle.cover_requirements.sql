-- Clauses 9.8.3 and 9.8.4 (sourced), where Got is the credits allocated to p:
--   Excess = max(0, Got - IRCR)      Short = max(0, IRCR - Got)      ExcessPrice = Sum allocated x Daily / Got
--   over_allocation_payment = Excess x ExcessPrice
-- Grain: a run, a day, and a participant with an IRCR or an allocation.
CREATE OR ALTER PROCEDURE settle.cover_requirements @run_id int
AS
SET NOCOUNT ON;
EXEC runs.begin_step @run_id, 'settle.cover_requirements';
DELETE FROM result.participant_capacity WHERE run_id = @run_id;

WITH side AS (
    SELECT
        run_date.trading_date, required.participant,
        COALESCE(required.ircr_mw, 0) AS ircr_mw,
        CAST(0 AS decimal(22, 15)) AS allocated_mw,
        CAST(0 AS decimal(26, 15)) AS daily_value
    FROM inputs.run_date AS run_date
    JOIN capacity.monthly_ircr AS required
        ON required.run_id = run_date.run_id AND required.trading_month = run_date.trading_month
    WHERE run_date.run_id = @run_id
    UNION ALL
    SELECT trading_date, 'REST_OF_MARKET', ircr_mw, 0, 0 FROM capacity.rest_ircr WHERE run_id = @run_id
    UNION ALL
    SELECT trading_date, participant, 0, allocated_mw, CAST(allocated_mw * daily_price AS decimal(26, 15))
    FROM result.credit_allocation
    WHERE run_id = @run_id
),
summed AS (
    SELECT
        trading_date, participant,
        CAST(SUM(ircr_mw) AS decimal(20, 12)) AS ircr_mw,
        CAST(SUM(allocated_mw) AS decimal(20, 12)) AS received_mw,
        CAST(SUM(daily_value) AS decimal(26, 15)) AS daily_value
    FROM side
    GROUP BY trading_date, participant
),
covered AS (
    SELECT
        trading_date, participant, ircr_mw, received_mw,
        CAST(GREATEST(received_mw - ircr_mw, 0) AS decimal(20, 12)) AS excess_mw,
        GREATEST(ircr_mw - received_mw, 0) AS uncovered_mw,
        COALESCE(CAST(CAST(daily_value AS decimal(33, 24)) / NULLIF(received_mw, 0) AS decimal(24, 15)), 0)
            AS excess_price
    FROM summed
)
INSERT INTO result.participant_capacity (
    run_id, trading_date, participant, ircr_mw, received_mw, excess_mw, uncovered_mw, excess_price, amount)
SELECT
    @run_id, trading_date, participant, ircr_mw, received_mw, excess_mw, uncovered_mw, excess_price,
    CAST(excess_mw * excess_price AS decimal(24, 12)) AS amount
FROM covered;

EXEC runs.end_step @run_id, @@ROWCOUNT;
