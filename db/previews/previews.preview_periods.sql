-- Makes a new preview of each period of one type that lacks one, or that anything after load @seen_load_id could touch.
-- The new ones are numbered in a row, the unpublished first, so that every view can be narrowed to them by a range.
CREATE OR ALTER PROCEDURE previews.preview_periods @period_type varchar(5), @seen_load_id int
AS
SET NOCOUNT ON;
DECLARE @highest_id int = (SELECT highest_id FROM previews.numbering);
DECLARE @last_id int = (SELECT COALESCE(MIN(run_id) - 1, @highest_id) FROM ops.run_scope WHERE run_id <= @highest_id);

WITH untouched AS (
    SELECT preview.trading_period
    FROM ops.run_scope AS preview
    WHERE preview.run_id <= @highest_id
        AND preview.run_id NOT IN (SELECT run_id FROM previews.preview_change WHERE load_id > @seen_load_id)
        AND preview.run_id NOT IN (SELECT run_id FROM previews.unblocked_preview)
)
INSERT INTO ops.run_scope (run_id, scope_type, trading_period, period_type, from_date, to_date, rules_date, allows_gaps)
SELECT
    @last_id + 1 - ROW_NUMBER() OVER (ORDER BY COALESCE(published.run_id, 0), whole.trading_period),
    'preview', whole.trading_period, whole.period_type, whole.first_date, whole.last_date, whole.rules_date, 0
FROM runs.whole_period AS whole
JOIN previews.known_period AS known ON known.trading_period = whole.trading_period
LEFT JOIN runs.published_run AS published ON published.trading_period = whole.trading_period
WHERE whole.period_type = @period_type AND known.has_own_data = 1
    AND whole.trading_period NOT IN (SELECT trading_period FROM untouched);

DECLARE @first_id int = (SELECT MIN(run_id) FROM ops.run_scope WHERE run_id <= @last_id);
IF @first_id IS NULL
    RETURN;

DELETE FROM ops.run_scope
WHERE run_id > @last_id AND run_id <= @highest_id
    AND trading_period IN (SELECT newer.trading_period FROM ops.run_scope AS newer WHERE newer.run_id <= @last_id);
EXEC calculations.forget_scopes @highest_id;

EXEC runs.pin_loads @first_id, @last_id, 2147483647;
EXEC runs.pin_rules @first_id, @last_id, NULL;
EXEC runs.spread_scopes @first_id, @last_id;
EXEC calculations.pin_sources @first_id, @last_id;

-- Only an unpublished period is searched for gaps.
DECLARE @first_unpublished_id int = (
    SELECT MIN(run_id)
    FROM ops.run_scope
    WHERE run_id <= @last_id AND trading_period NOT IN (SELECT trading_period FROM runs.published_run));
IF @first_unpublished_id IS NULL
    RETURN;

EXEC calculations.prepare_scopes @first_unpublished_id, @last_id;
EXEC calculations.find_input_gaps @first_unpublished_id, @last_id;
EXEC runs.record_gaps @first_unpublished_id, @last_id;

UPDATE ops.run_scope
SET searched_load_id = (SELECT MAX(load_id) FROM ops.file_load)
WHERE run_id BETWEEN @first_unpublished_id AND @last_id;
