-- Brings the previews up to date with the loads and publications since it last ran. The caller holds the load lock.
CREATE OR ALTER PROCEDURE runs.refresh_previews
AS
SET NOCOUNT ON;
DECLARE @seen_load_id int = (SELECT load_id FROM previews.previewed_change);
DECLARE @load_id int = (SELECT load_id FROM previews.latest_change);
DECLARE @published_run_id int = (SELECT published_run_id FROM previews.latest_change);

IF EXISTS (SELECT 1 FROM calendar.timeline_load WHERE load_id > @seen_load_id)
    EXEC calendar.refresh_timeline;

-- A period that no rule reaches is listed only if it is a month: any date would otherwise be a week as well.
WITH sighting AS (
    SELECT period_row.trading_period, known.is_own_data
    FROM (
        SELECT kind, to_date, MAX(load_id) AS load_id
        FROM ops.load_change
        -- A row that stands for a whole year says nothing of the week in which it ends.
        WHERE load_id > @seen_load_id AND DATEDIFF(day, from_date, to_date) < 31
        GROUP BY kind, to_date
    ) AS change
    JOIN rulebook.sighting AS known ON known.kind = change.kind
    JOIN calendar.trading_period AS period_row
        ON period_row.period_type = known.period_type
        AND change.to_date BETWEEN period_row.first_date AND period_row.last_date
    CROSS JOIN rulebook.weekly_market AS book
    LEFT JOIN rulebook.sighting AS weekly ON weekly.period_type = 'week' AND weekly.kind = change.kind
    LEFT JOIN ops.publication AS retired
        ON retired.trading_period = period_row.trading_period AND retired.emptied_load_id >= change.load_id
    WHERE retired.entry_id IS NULL AND ((period_row.period_type = 'week' AND period_row.first_date >= book.first_date)
        -- Once there are weeks, their own data says nothing of the month.
        OR (period_row.period_type = 'month'
            AND (period_row.first_date < book.first_date OR weekly.kind IS NULL OR known.is_own_data = 0)))
    UNION
    SELECT trading_period, CAST(1 AS bit) FROM runs.published_run
)
INSERT INTO ops.period_sighting (trading_period, is_own_data)
SELECT trading_period, is_own_data FROM sighting
EXCEPT
SELECT trading_period, is_own_data FROM ops.period_sighting;

EXEC previews.preview_periods 'week', @seen_load_id;

-- A month whose results a week is waiting for is worth settling, whatever else is loaded for it.
INSERT INTO ops.period_sighting (trading_period, is_own_data)
SELECT trading_period, CAST(1 AS bit) FROM previews.awaited_month
EXCEPT
SELECT trading_period, is_own_data FROM ops.period_sighting;

EXEC previews.preview_periods 'month', @seen_load_id;

DELETE FROM ops.preview_mark;
INSERT INTO ops.preview_mark (load_id, published_run_id)
SELECT @load_id, @published_run_id WHERE @load_id + @published_run_id > 0;
