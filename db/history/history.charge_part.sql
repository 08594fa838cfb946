-- Each day's unrounded amount, split among a participant's facilities, meters and contracts. Its sign is the line's.
-- Grain: run_id, trading_date, participant, charge, part_type, part
-- Part of: the star
CREATE OR ALTER VIEW history.charge_part AS
WITH piece AS (
    SELECT run_id, participant, charge, trading_date, part_type, part, amount FROM calculations.part
    UNION ALL
    SELECT run_id, participant, charge, trading_date, part_type, part, amount FROM parts.by_energy
    UNION ALL
    SELECT run_id, participant, charge, trading_date, part_type, part, amount FROM parts.unmetered
    UNION ALL
    SELECT run_id, participant, charge, trading_date, part_type, part, amount FROM parts.by_requirement
),
summed AS (
    SELECT run_id, trading_date, participant, charge, part_type, part, CAST(SUM(amount) AS decimal(24, 12)) AS amount
    FROM piece
    GROUP BY run_id, trading_date, participant, charge, part_type, part
)
SELECT
    summed.run_id, line.trading_week, summed.trading_date, summed.participant,
    CAST(summed.charge AS varchar(40)) AS charge,
    CAST(summed.part_type AS varchar(20)) AS part_type,
    CAST(summed.part AS nvarchar(64)) AS part,
    summed.amount, line.is_estimate, line.has_gaps,
    CAST(COALESCE(mark.has_serious_warnings, 0) AS bit) AS has_serious_warnings
FROM summed
JOIN history.daily_charge AS line
    ON line.run_id = summed.run_id AND line.trading_date = summed.trading_date
    AND line.participant = summed.participant AND line.charge = summed.charge
LEFT JOIN cautions.line_mark AS mark
    ON mark.run_id = summed.run_id AND mark.participant = summed.participant AND mark.charge = summed.charge
WHERE summed.amount <> 0;
