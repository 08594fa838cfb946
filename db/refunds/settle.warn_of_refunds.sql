-- What an analyst should know of a run's refunds, though none of it stops the run.
CREATE OR ALTER PROCEDURE settle.warn_of_refunds @run_id int
AS
SET NOCOUNT ON;
EXEC runs.begin_step @run_id, 'settle.warn_of_refunds';
DELETE FROM ops.run_warning WHERE run_id = @run_id;

INSERT INTO ops.run_warning (run_id, warning, subject)
SELECT run_id, 'These earlier months of the Capacity Year have no published run, so the caps count their refunds as 0', CAST(earlier_month AS nvarchar(64))
FROM ops.run_earlier_month
WHERE run_id = @run_id AND earlier_run_id IS NULL

UNION
SELECT run_id, 'These intermittent generators have no commissioned_date, so they refund any Capacity Credits on every day', facility
FROM inputs.facility_day
WHERE run_id = @run_id AND facility_type = 'intermittent_generator' AND commissioned_date IS NULL

UNION
SELECT c.run_id, 'These facilities have Capacity Credits but no registration in the Capacity Year, and are left out', c.facility
FROM inputs.capacity_credit AS c
LEFT JOIN result.capacity_value AS v ON v.run_id = c.run_id AND v.facility = c.facility
WHERE c.run_id = @run_id AND v.facility IS NULL

UNION
SELECT @run_id, 'No outage of any type is loaded for the period, so no Forced Outage is refunded', NULL
WHERE NOT EXISTS (SELECT 1 FROM inputs.outage WHERE run_id = @run_id)

UNION
SELECT s.run_id, 'No public holidays are known for this year; load a holidays file', CAST(YEAR(s.from_date) AS nvarchar(64))
FROM ops.run_scope AS s
WHERE s.run_id = @run_id
    AND YEAR(s.from_date) NOT IN (
        SELECT YEAR(holiday_date) FROM calendar.holiday UNION SELECT YEAR(holiday_date) FROM inputs.holiday WHERE run_id = @run_id);

EXEC runs.end_step @run_id, @@ROWCOUNT;
