-- history.statement_line, for each month's published run alone.
CREATE OR ALTER VIEW report.statement_line AS
SELECT
    h.run_id, h.trading_month, h.participant, h.charge, h.amount, h.has_gaps
FROM history.statement_line AS h
JOIN runs.published_run AS p ON p.run_id = h.run_id;
