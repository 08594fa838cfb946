-- Spreads the pins of the scopes numbered @first_id to @last_id over the days that they have newly been given.
CREATE OR ALTER PROCEDURE runs.pin_days @first_id int, @last_id int
AS
SET NOCOUNT ON;
IF EXISTS (SELECT 1 FROM ops.run_pin WHERE run_id BETWEEN @first_id AND @last_id AND scenario_id IS NOT NULL)
    EXEC scenarios.lay_over @first_id, @last_id;

WITH unpinned AS (
    SELECT run_id, span, trading_date FROM ops.run_day WHERE run_id BETWEEN @first_id AND @last_id
    EXCEPT
    SELECT run_id, span, trading_date FROM ops.pinned_day WHERE run_id BETWEEN @first_id AND @last_id
)
INSERT INTO ops.pinned_day (run_id, span, trading_date, cause, load_id)
SELECT unpinned.run_id, unpinned.span, unpinned.trading_date, pin.cause, pin.load_id
FROM unpinned
JOIN ops.run_pin AS pin ON pin.run_id = unpinned.run_id;
