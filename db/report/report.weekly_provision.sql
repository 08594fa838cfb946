-- Each provision of the weekly market that the warehouse implements, with its basis and where to find it.
-- Grain: clause
-- Order: sort_order
CREATE OR ALTER VIEW report.weekly_provision AS
SELECT
    clause, calculation, instrument, from_date, basis, summary, assumption, overridden_by, sql_object, report_view,
    sort_order
FROM rulebook.provision
WHERE market = 'weekly';
