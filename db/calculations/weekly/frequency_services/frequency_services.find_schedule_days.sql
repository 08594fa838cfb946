-- The operator's market schedule very likely has its two contingency columns swapped. On each day, Lower is the one
-- whose sums lie nearer to the Contingency Reserve Lower requirement (inferred). A tie leaves them as headed.
-- Grain: each of the scopes numbered @first_id to @last_id, and a day on which that file enables either service.
CREATE OR ALTER PROCEDURE frequency_services.find_schedule_days @first_id int, @last_id int
AS
SET NOCOUNT ON;
WITH summed AS (
    SELECT
        run_id, trading_date, dispatch_interval,
        SUM(CASE WHEN service = 'scheduled_raise' THEN enablement ELSE 0 END) AS headed_raise_mw,
        SUM(CASE WHEN service = 'scheduled_lower' THEN enablement ELSE 0 END) AS headed_lower_mw
    FROM inputs.enablement
    WHERE run_id BETWEEN @first_id AND @last_id AND service IN ('scheduled_raise', 'scheduled_lower')
    GROUP BY run_id, trading_date, dispatch_interval
),
distance AS (
    SELECT
        summed.run_id, summed.trading_date,
        SUM(ABS(summed.headed_raise_mw - needed.requirement)) AS raise_distance_mw,
        SUM(ABS(summed.headed_lower_mw - needed.requirement)) AS lower_distance_mw
    FROM summed
    LEFT JOIN inputs.service_requirement AS needed
        ON needed.run_id = summed.run_id AND needed.trading_date = summed.trading_date
        AND needed.dispatch_interval = summed.dispatch_interval AND needed.service = 'contingency_lower'
    GROUP BY summed.run_id, summed.trading_date
)
INSERT INTO ops.run_schedule_day (run_id, trading_date, is_swapped)
SELECT
    run_id, trading_date,
    CASE WHEN raise_distance_mw < lower_distance_mw THEN 1 WHEN raise_distance_mw >= lower_distance_mw THEN 0 END
FROM distance;
