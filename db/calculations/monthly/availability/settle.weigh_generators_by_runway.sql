-- The what-if alternative to blocks. With the n generators over the threshold in ascending order, the k-th has
--   weight = Sum(i = 1..k) (MW(i) - MW(i-1)) / (n - i + 1)
-- Grain: a run, a computed interval and a generator.
CREATE OR ALTER PROCEDURE settle.weigh_generators_by_runway @run_id int
AS
SET NOCOUNT ON;
EXEC runs.begin_step @run_id, 'settle.weigh_generators_by_runway';
DELETE FROM result.generator_weight WHERE run_id = @run_id;

WITH generator AS (
    -- One under the threshold stands at 0 MW, where it adds no step and shares none.
    SELECT
        applicable.trading_date, applicable.interval_number, applicable.facility, applicable.participant,
        applicable.applicable_mw,
        CAST(CASE
            WHEN applicable.applicable_mw > in_force.threshold_mw THEN applicable.applicable_mw
            ELSE 0
        END AS decimal(18, 11)) AS runway_mw
    FROM availability.applicable_capacity AS applicable
    JOIN availability.parameter AS in_force ON in_force.run_id = applicable.run_id
    WHERE applicable.run_id = @run_id
),
runway_step AS (
    -- step_mw is MW(i) - MW(i-1), and generators is n - i + 1.
    SELECT
        trading_date, interval_number, facility, participant, applicable_mw, runway_mw,
        CAST(runway_mw - COALESCE(
            LAG(runway_mw) OVER (PARTITION BY trading_date, interval_number ORDER BY runway_mw, facility),
            0
        ) AS decimal(31, 24)) AS step_mw,
        ROW_NUMBER() OVER (
            PARTITION BY trading_date, interval_number
            ORDER BY runway_mw DESC, facility DESC
        ) AS generators
    FROM generator
)
INSERT INTO result.generator_weight (
    run_id, trading_date, interval_number, facility, participant, applicable_mw, block_number, weight)
SELECT
    @run_id, trading_date, interval_number, facility, participant, applicable_mw, NULL,
    SUM(CAST(step_mw / generators AS decimal(22, 15))) OVER (
        PARTITION BY trading_date, interval_number
        ORDER BY runway_mw, facility ROWS UNBOUNDED PRECEDING
    ) AS weight
FROM runway_step;

EXEC runs.end_step @run_id, @@ROWCOUNT;
