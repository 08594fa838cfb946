-- The first week that is owed: the first that is published, or has interval data of the participant's own other than
-- meter readings. Earlier weeks are loaded only to be looked back on. With no such week, it is the first with any data.
CREATE OR ALTER VIEW prudentials.first_week AS
WITH own_week AS (
    SELECT scope.from_date
    FROM runs.published_run AS published
    JOIN ops.run_scope AS scope ON scope.run_id = published.run_id AND scope.period_type = 'week'
    UNION ALL
    SELECT day_row.trading_week
    FROM facts.standing_load AS loaded
    JOIN rulebook.kind AS declared ON declared.kind = loaded.kind
    JOIN calendar.trading_day AS day_row ON day_row.trading_date = loaded.first_date
    WHERE declared.is_own = 1 AND declared.is_by_day = 1 AND declared.cause <> 'meters' AND loaded.scenario_id IS NULL
        AND loaded.kind <> 'programme-intervals'
)
SELECT COALESCE((SELECT MIN(from_date) FROM own_week), MIN(from_date)) AS trading_week
FROM ops.run_scope
WHERE period_type = 'week' AND scope_type = 'preview';
