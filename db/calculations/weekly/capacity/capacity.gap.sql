-- What clauses 9.8 and 4.28 need and lack.
CREATE OR ALTER VIEW capacity.gap AS
WITH piece AS (
    SELECT run_id, kind, problem, subject, trading_date FROM inputs.credit_gap

    UNION
    SELECT
        run_date.run_id, 'ircr-amounts',
        CASE
            WHEN required.run_id IS NULL THEN 'no IRCRs: load them, or settle the month first'
            ELSE 'blank ircr_mw'
        END,
        COALESCE(required.participant, run_date.trading_month), run_date.trading_date
    FROM inputs.run_date AS run_date
    LEFT JOIN capacity.monthly_ircr AS required
        ON required.run_id = run_date.run_id AND required.trading_month = run_date.trading_month
    LEFT JOIN capacity.day_without_ircr AS spared
        ON spared.run_id = run_date.run_id AND spared.trading_date = run_date.trading_date AND required.run_id IS NULL
    WHERE required.ircr_mw IS NULL AND spared.run_id IS NULL

    UNION
    SELECT supplied.run_id, 'capacity-years', 'no requirement_mw', NULL, supplied.trading_date
    FROM capacity.supplied_total AS supplied
    LEFT JOIN inputs.capacity_year AS year_row
        ON year_row.run_id = supplied.run_id AND year_row.capacity_year = supplied.capacity_year
    LEFT JOIN inputs.lone_credit_day AS lone
        ON lone.run_id = supplied.run_id AND lone.trading_date = supplied.trading_date
    WHERE year_row.requirement_mw IS NULL AND (supplied.targeted_cost IS NULL OR supplied.shared_cost IS NULL)
        AND lone.run_id IS NULL

    UNION
    SELECT
        offered.run_id, 'credit-allocations',
        CASE
            WHEN offered.allocated_mw IS NULL THEN 'blank allocated_mw'
            ELSE 'an allocation from a facility that has no capacity-credits, or no registration'
        END,
        offered.facility, offered.trading_date
    FROM inputs.credit_allocation AS offered
    LEFT JOIN inputs.held_credit AS giver
        ON giver.run_id = offered.run_id AND giver.trading_date = offered.trading_date
        AND giver.facility = offered.facility
    WHERE offered.allocated_mw IS NULL OR giver.run_id IS NULL

    UNION
    SELECT run_id, 'daily-payments', 'blank payment', participant, trading_date
    FROM inputs.daily_payment
    WHERE payment IS NULL

    UNION
    SELECT
        run_id, 'daily-totals', CASE WHEN value IS NULL THEN 'blank value' ELSE 'a value below 0: check its sign' END,
        daily_total, trading_date
    FROM inputs.daily_total
    WHERE value IS NULL OR (value < 0 AND daily_total <> 'shared_cost')
)
SELECT run_id, kind, problem, subject, trading_date, 1 AS from_interval, 48 AS to_interval
FROM piece;
