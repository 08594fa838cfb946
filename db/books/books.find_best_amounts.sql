-- Each day's best amount for each charge: that of the week's published run, or else of its estimating trial, or else
-- the charge's mean over the last 28 days on which it was known. With no such day it has none, and is omitted.
-- It takes whole weeks, so that an invoice which straddles an end can be split.
-- Grain: a day and a charge, of one participant.
CREATE OR ALTER PROCEDURE books.find_best_amounts @close_id int
AS
SET NOCOUNT ON;
DECLARE @participant nvarchar(64) = (SELECT participant FROM books.close_span WHERE close_id = @close_id);
DECLARE @first_date date = (SELECT DATEADD(day, -6, first_date) FROM books.close_span WHERE close_id = @close_id);
DECLARE @last_date date = (SELECT DATEADD(day, 6, last_date) FROM books.close_span WHERE close_id = @close_id);

WITH wanted AS (
    -- A calculation that no counted run has used is no part of this bill.
    SELECT DISTINCT declared.charge, declared.calculation
    FROM (SELECT run_id FROM runs.published_run UNION SELECT run_id FROM prudentials.estimating_run) AS counted
    JOIN runs.calculation_in_use AS used ON used.run_id = counted.run_id
    JOIN rulebook.charge AS declared ON declared.period_type = 'week' AND declared.calculation = used.calculation
),
billed_day AS (
    -- A run that was only for others says nothing of this participant.
    SELECT known.run_id, known.trading_date, known.calculation, known.basis
    FROM prudentials.known_day AS known
    LEFT JOIN ops.run_setting AS billed ON billed.run_id = known.run_id AND billed.setting = 'participants'
    WHERE COALESCE(billed.setting_value, '*') = '*' OR CONCAT(',', billed.setting_value, ',')
        <> REPLACE(CONCAT(',', billed.setting_value, ','), CONCAT(',', @participant, ','), '')
),
series AS (
    SELECT
        day_row.trading_date, day_row.trading_week, wanted.charge, billed_day.run_id,
        CASE WHEN estimate.run_id IS NOT NULL AND billed_day.basis = 'published' THEN 'estimated'
            ELSE billed_day.basis END AS basis,
        COALESCE(daily.amount, 0) AS amount,
        CASE WHEN billed_day.run_id IS NOT NULL AND lacked.run_id IS NULL THEN 1 ELSE 0 END AS is_known,
        CASE WHEN lacked.run_id IS NULL THEN 0 ELSE 1 END AS is_lacked,
        COALESCE(mark.has_serious_warnings, 0) AS has_serious_warnings
    FROM calendar.trading_day AS day_row
    JOIN rulebook.weekly_market AS book ON day_row.trading_date >= book.first_date
    CROSS JOIN wanted
    LEFT JOIN billed_day
        ON billed_day.trading_date = day_row.trading_date AND billed_day.calculation = wanted.calculation
    LEFT JOIN result.daily_charge AS daily
        ON daily.run_id = billed_day.run_id AND daily.trading_date = day_row.trading_date
        AND daily.participant = @participant AND daily.charge = wanted.charge
    LEFT JOIN (SELECT DISTINCT run_id, trading_date, charge FROM result.unknown_line WHERE participant = @participant)
        AS lacked
        ON lacked.run_id = billed_day.run_id AND lacked.trading_date = day_row.trading_date
        AND lacked.charge = wanted.charge
    LEFT JOIN (SELECT DISTINCT run_id, trading_date, charge FROM result.line_estimate WHERE participant = @participant)
        AS estimate
        ON estimate.run_id = billed_day.run_id AND estimate.trading_date = day_row.trading_date
        AND estimate.charge = wanted.charge
    LEFT JOIN cautions.line_mark AS mark
        ON mark.run_id = billed_day.run_id AND mark.participant = @participant AND mark.charge = wanted.charge
    WHERE day_row.trading_date <= @last_date
),
counted AS (
    SELECT
        trading_date, trading_week, charge, run_id, basis, amount, is_known, is_lacked, has_serious_warnings,
        CAST(SUM(is_known) OVER (PARTITION BY charge ORDER BY trading_date ROWS UNBOUNDED PRECEDING) AS int)
            AS known_days,
        CAST(SUM(amount) OVER (
            PARTITION BY charge, is_known ORDER BY trading_date
            ROWS BETWEEN 27 PRECEDING AND CURRENT ROW) AS decimal(18, 2)) AS recent_amount,
        MAX(has_serious_warnings) OVER (
            PARTITION BY charge, is_known ORDER BY trading_date
            ROWS BETWEEN 27 PRECEDING AND CURRENT ROW) AS was_recently_warned
    FROM series
),
carried AS (
    -- A known day and the unknown ones that follow it have the same count.
    SELECT
        trading_date, trading_week, charge, run_id, basis, amount, is_known, is_lacked, has_serious_warnings,
        CAST(NULLIF(LEAST(known_days, 28), 0) AS int) AS recent_days,
        MAX(CASE WHEN is_known = 1 THEN recent_amount END) OVER (PARTITION BY charge, known_days) AS recent_amount,
        MAX(is_known * was_recently_warned) OVER (PARTITION BY charge, known_days) AS was_recently_warned
    FROM counted
)
INSERT INTO ops.best_amount (trading_date, trading_week, charge, amount, basis, source_run_id, has_serious_warnings)
SELECT
    carried.trading_date, carried.trading_week, carried.charge,
    CASE
        WHEN carried.is_known = 1 THEN carried.amount
        WHEN carried.is_lacked = 1 THEN stand_in.amount
        ELSE CAST(carried.recent_amount / carried.recent_days AS decimal(18, 2))
    END,
    CASE WHEN carried.is_known = 1 THEN carried.basis ELSE 'averaged' END,
    carried.run_id,
    CASE WHEN carried.is_known = 1 THEN carried.has_serious_warnings ELSE carried.was_recently_warned END
FROM carried
LEFT JOIN prudentials.stand_in AS stand_in
    ON stand_in.trading_date = carried.trading_date AND stand_in.participant = @participant
    AND stand_in.charge = carried.charge
WHERE carried.trading_date >= @first_date;
