-- What each participant is paid for each day since the first week that is owed. Where a calculation is not known for a
-- day, its mean over the last 28 days on which it was known stands in.
-- Grain: a day and a participant. The basis is the least sure of its calculations', and unknown if none is known yet.
CREATE OR ALTER VIEW prudentials.expected_day AS
WITH known AS (
    SELECT
        run_id, trading_date, calculation, basis,
        ROW_NUMBER() OVER (PARTITION BY calculation ORDER BY trading_date) AS known_number,
        LEAD(trading_date) OVER (PARTITION BY calculation ORDER BY trading_date) AS next_date
    FROM prudentials.known_day
),
charged AS (
    SELECT daily.run_id, daily.trading_date, daily.participant, declared.calculation, SUM(daily.amount) AS amount
    FROM result.daily_charge AS daily
    JOIN rulebook.charge AS declared ON declared.period_type = 'week' AND declared.charge = daily.charge
    GROUP BY daily.run_id, daily.trading_date, daily.participant, declared.calculation
),
marked AS (
    SELECT
        mark.run_id, mark.participant, declared.calculation,
        MAX(mark.has_serious_warnings) AS has_serious_warnings,
        MAX(mark.is_incomplete) AS is_incomplete
    FROM cautions.line_mark AS mark
    JOIN rulebook.charge AS declared ON declared.period_type = 'week' AND declared.charge = mark.charge
    GROUP BY mark.run_id, mark.participant, declared.calculation
),
party AS (
    SELECT daily.participant
    FROM result.daily_charge AS daily
    JOIN (SELECT run_id FROM runs.published_run UNION SELECT run_id FROM prudentials.estimating_run) AS counted
        ON counted.run_id = daily.run_id
    UNION
    SELECT participant FROM market.credit_support WHERE retired_load_id IS NULL
),
averaged AS (
    SELECT
        known.trading_date, known.next_date, known.basis, party.participant,
        CAST(COALESCE(charged.amount, 0) AS decimal(18, 2)) AS amount,
        CAST(SUM(COALESCE(charged.amount, 0)) OVER (
            PARTITION BY party.participant, known.calculation ORDER BY known.trading_date
            ROWS BETWEEN 27 PRECEDING AND CURRENT ROW) AS decimal(18, 2)) AS recent_amount,
        CAST(LEAST(known.known_number, 28) AS int) AS recent_days,
        COALESCE(marked.has_serious_warnings, 0) AS has_serious_warnings,
        MAX(COALESCE(marked.has_serious_warnings, 0)) OVER (
            PARTITION BY party.participant, known.calculation ORDER BY known.trading_date
            ROWS BETWEEN 27 PRECEDING AND CURRENT ROW) AS was_recently_warned,
        MAX(COALESCE(marked.is_incomplete, 0)) OVER (
            PARTITION BY party.participant, known.calculation ORDER BY known.trading_date
            ROWS BETWEEN 27 PRECEDING AND CURRENT ROW) AS was_recently_incomplete
    FROM known
    CROSS JOIN party
    LEFT JOIN marked
        ON marked.run_id = known.run_id AND marked.participant = party.participant
        AND marked.calculation = known.calculation
    LEFT JOIN charged
        ON charged.run_id = known.run_id AND charged.trading_date = known.trading_date
        AND charged.calculation = known.calculation AND charged.participant = party.participant
),
last_known AS (
    SELECT
        trading_date, next_date, participant, was_recently_warned, was_recently_incomplete,
        CAST(recent_amount / recent_days AS decimal(18, 2)) AS mean_amount,
        CASE WHEN recent_amount = 0 THEN 2 ELSE 3 END AS doubt_rank
    FROM averaged
    WHERE COALESCE(DATEDIFF(day, trading_date, next_date), 2) > 1
),
piece AS (
    SELECT
        trading_date, participant, amount, CASE WHEN basis = 'published' THEN 1 ELSE 2 END AS doubt_rank,
        has_serious_warnings, 0 AS is_incomplete, CAST(NULL AS date) AS mean_date
    FROM averaged
    UNION ALL
    SELECT
        day_row.trading_date, last_known.participant, last_known.mean_amount, last_known.doubt_rank,
        last_known.was_recently_warned, last_known.was_recently_incomplete,
        CASE WHEN last_known.doubt_rank = 3 THEN last_known.trading_date END
    FROM last_known
    CROSS JOIN rulebook.weekly_market AS book
    JOIN calendar.trading_day AS day_row
        ON day_row.trading_date > last_known.trading_date
        AND day_row.trading_date < COALESCE(last_known.next_date, DATEADD(day, 1, book.last_date))
),
summed AS (
    SELECT
        trading_date, participant, CAST(SUM(amount) AS decimal(18, 2)) AS amount, MAX(doubt_rank) AS doubt_rank,
        MAX(has_serious_warnings) AS has_serious_warnings, MAX(is_incomplete) AS is_incomplete,
        MIN(mean_date) AS mean_date
    FROM piece
    GROUP BY trading_date, participant
)
SELECT
    day_row.trading_date, day_row.trading_week, party.participant, summed.amount,
    CAST(CASE summed.doubt_rank WHEN 1 THEN 'published' WHEN 2 THEN 'computed' WHEN 3 THEN 'averaged' ELSE 'unknown' END
        AS varchar(10)) AS basis,
    COALESCE(summed.has_serious_warnings, 0) AS has_serious_warnings,
    COALESCE(summed.is_incomplete, 0) AS is_incomplete,
    summed.mean_date
FROM prudentials.first_week AS first_week
CROSS JOIN rulebook.weekly_market AS book
JOIN calendar.trading_day AS day_row ON day_row.trading_date BETWEEN first_week.trading_week AND book.last_date
CROSS JOIN party
LEFT JOIN summed ON summed.trading_date = day_row.trading_date AND summed.participant = party.participant;
