-- Gives the scopes numbered @first_id to @last_id their days, and finds which of their calculations are in use.
CREATE OR ALTER PROCEDURE runs.spread_scopes @first_id int, @last_id int
AS
SET NOCOUNT ON;

INSERT INTO ops.run_day (run_id, span, trading_date)
SELECT scope.run_id, 'period', day_row.trading_date
FROM ops.run_scope AS scope
JOIN calendar.trading_day AS day_row ON day_row.trading_date BETWEEN scope.from_date AND scope.to_date
WHERE scope.run_id BETWEEN @first_id AND @last_id;

EXEC runs.pin_days @first_id, @last_id;
EXEC calculations.find_triggers @first_id, @last_id;

-- A week has a statement if any calculation gives it lines.
UPDATE ops.run_calculation
SET gives_lines = 1
WHERE run_id BETWEEN @first_id AND @last_id AND calculation = 'statement' AND has_rules = 1
    AND run_id IN (
        SELECT giver.run_id
        FROM ops.run_calculation AS giver
        WHERE giver.run_id BETWEEN @first_id AND @last_id AND giver.gives_lines = 1);

UPDATE ops.run_calculation
SET is_in_use = 1
WHERE run_id BETWEEN @first_id AND @last_id AND has_rules = 1
    AND EXISTS (
        SELECT 1
        FROM ops.run_calculation AS giver
        JOIN rulebook.need AS need ON need.calculation = giver.calculation
        WHERE giver.run_id = run_calculation.run_id AND giver.gives_lines = 1
            AND need.needed_calculation = run_calculation.calculation);
