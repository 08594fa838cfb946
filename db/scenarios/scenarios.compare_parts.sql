-- What a scenario moves, by facility, meter and other part, over the weeks that it has settled and that are published.
CREATE OR ALTER PROCEDURE scenarios.compare_parts @scenario_id int, @participant nvarchar(64)
AS
SET NOCOUNT ON;
DECLARE @first_date date = (SELECT MIN(from_date) FROM ops.run_scope WHERE scenario_id = @scenario_id);
DECLARE @last_date date = (SELECT MAX(to_date) FROM ops.run_scope WHERE scenario_id = @scenario_id);

WITH side AS (
    SELECT
        split.part_type, split.part,
        CASE WHEN split.run_id = paired.run_id THEN 0 ELSE split.amount END AS published_amount,
        CASE WHEN split.run_id = paired.run_id THEN split.amount ELSE 0 END AS scenario_amount
    FROM scenarios.paired_run AS paired
    JOIN history.charge_part AS split ON split.run_id IN (paired.run_id, paired.published_run_id)
    WHERE paired.scenario_id = @scenario_id AND paired.published_run_id IS NOT NULL
        AND split.participant = @participant AND split.trading_date BETWEEN @first_date AND @last_date
)
SELECT
    part_type, part,
    CAST(SUM(published_amount) AS decimal(18, 2)) AS published_amount,
    CAST(SUM(scenario_amount) AS decimal(18, 2)) AS scenario_amount,
    CAST(SUM(scenario_amount - published_amount) AS decimal(18, 2)) AS difference
FROM side
GROUP BY part_type, part
HAVING ABS(SUM(scenario_amount - published_amount)) >= 0.005
ORDER BY ABS(SUM(scenario_amount - published_amount)) DESC, part;
