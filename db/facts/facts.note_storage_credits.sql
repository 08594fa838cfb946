-- A load that gives a facility its greatest storage RCOQ of a Capacity Year moves its inferred storage credits, and so
-- changes the whole year.
CREATE OR ALTER PROCEDURE facts.note_storage_credits @load_id int
AS
SET NOCOUNT ON;
WITH greatest_rcoq AS (
    SELECT
        day_row.capacity_year,
        COALESCE(MAX(CASE WHEN owed.load_id < @load_id THEN owed.storage_rcoq_mw END), 0) AS before_mw,
        COALESCE(MAX(CASE WHEN owed.retired_load_id IS NULL THEN owed.storage_rcoq_mw END), 0) AS after_mw
    FROM market.dispatch_obligation AS owed
    JOIN calendar.trading_day AS day_row ON day_row.trading_date = owed.trading_date
    WHERE owed.storage_rcoq_mw > 0
        AND (owed.retired_load_id IS NULL OR (owed.retired_load_id = @load_id AND owed.load_id < @load_id))
    GROUP BY day_row.capacity_year, owed.facility
)
INSERT INTO ops.load_change (load_id, kind, from_date, to_date, interval_number, subject, category, is_month_data)
SELECT DISTINCT
    @load_id, 'dispatch-obligations', DATEFROMPARTS(capacity_year, 10, 1), DATEFROMPARTS(capacity_year + 1, 9, 30),
    CAST(NULL AS smallint), CAST(NULL AS nvarchar(64)), CAST(NULL AS varchar(40)), 0
FROM greatest_rcoq
WHERE before_mw <> after_mw;
