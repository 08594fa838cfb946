-- Each statement line of a successful run by interval, before rounding. A charge by the day has no interval.
CREATE OR ALTER VIEW statement.charge_interval AS
SELECT
    part.run_id, given.period_type, given.trading_month, given.trading_week, part.participant, given.charge,
    part.trading_date, part.interval_number,
    CAST(SUM(part.amount) AS decimal(24, 12)) AS amount,
    given.has_gaps
FROM calculations.amount AS part
JOIN runs.finished_charge AS given
    ON given.run_id = part.run_id AND given.calculation = part.calculation AND given.charge = part.charge
LEFT JOIN result.statement_line AS line
    ON line.run_id = part.run_id AND line.participant = part.participant AND line.charge = part.charge
LEFT JOIN result.unknown_line AS lacked
    ON lacked.run_id = part.run_id AND lacked.trading_date = part.trading_date
    AND lacked.participant = part.participant AND lacked.charge = part.charge
-- A participant whose bill was not asked for has no line. A trial's instruction may have no participant.
WHERE (line.run_id IS NOT NULL OR part.participant IS NULL) AND lacked.run_id IS NULL
GROUP BY
    part.run_id, given.period_type, given.trading_month, given.trading_week, part.participant, given.charge,
    part.trading_date, part.interval_number, given.has_gaps;
