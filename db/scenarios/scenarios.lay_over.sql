-- Gives some scopes the keys of their scenarios: those of the days that are about to be pinned and, the first time,
-- those of every kind that does not go by day.
CREATE OR ALTER PROCEDURE scenarios.lay_over @first_id int, @last_id int
AS
SET NOCOUNT ON;
WITH unpinned AS (
    SELECT run_id, trading_date FROM ops.run_day WHERE run_id BETWEEN @first_id AND @last_id
    EXCEPT
    SELECT run_id, trading_date FROM ops.pinned_day WHERE run_id BETWEEN @first_id AND @last_id
)
INSERT INTO ops.run_overlay (
    run_id, kind, key_date, key_number_1, key_number_2, key_text_1, key_text_2, key_text_3, load_id)
SELECT
    pin.run_id, given.kind, given.key_date, given.key_number_1, given.key_number_2,
    given.key_text_1, given.key_text_2, given.key_text_3, given.row_load_id
FROM ops.run_pin AS pin
JOIN rulebook.kind AS declared ON declared.cause = pin.cause
JOIN ops.scenario_key AS given ON given.scenario_id = pin.scenario_id AND given.kind = declared.kind
LEFT JOIN unpinned ON unpinned.run_id = pin.run_id AND unpinned.trading_date = given.key_date
WHERE pin.run_id BETWEEN @first_id AND @last_id
    AND given.load_id <= pin.load_id AND (given.retired_load_id IS NULL OR given.retired_load_id > pin.load_id)
    AND ((declared.is_by_day = 1 AND unpinned.run_id IS NOT NULL)
        OR (declared.is_by_day = 0
            AND NOT EXISTS (SELECT 1 FROM ops.pinned_day WHERE run_id BETWEEN @first_id AND @last_id)));
