-- One participant's own bill computes everybody's working, for the market's totals. Most of it explains no line that
-- is wanted, and goes once the checks and warnings have read it. A run that pinned no such setting kept it all.
CREATE OR ALTER PROCEDURE runs.trim_working @run_id int
AS
SET NOCOUNT ON;
DECLARE @listed_codes nvarchar(402) = (
    SELECT billing.listed_codes
    FROM inputs.billing AS billing
    JOIN ops.run_setting AS pinned ON pinned.run_id = billing.run_id
    WHERE billing.run_id = @run_id AND billing.is_own_bill = 1
        AND pinned.setting = 'working' AND pinned.setting_value = 'own');
IF @listed_codes IS NULL
    RETURN;

EXEC calculations.trim_results @run_id, @listed_codes;
UPDATE ops.run_scope SET is_trimmed = 1 WHERE run_id = @run_id;
