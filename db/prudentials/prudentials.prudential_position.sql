-- Clause 2.39.1 (sourced): Trading Limit      = 0.87 x Credit Support
-- Clause 2.40.1 (sourced): Outstanding Amount = all that is owed and not paid, net, less prepayments
-- Clause 2.41.1 (sourced): Trading Margin     = Trading Limit - Outstanding Amount
-- Here a positive amount is owed by the participant. With no Credit Support loaded, the Limit and Margin are null.
-- Grain: the facts or a scenario, each day of the weekly market as it begins, and a participant.
CREATE OR ALTER VIEW prudentials.prudential_position AS
WITH secured AS (
    SELECT
        participant, from_date,
        DATEADD(day, 1, CASE WHEN to_date < '9999-12-31' THEN to_date ELSE CAST('9999-12-30' AS date) END) AS end_date,
        'support' AS basis, CAST(credit_support AS decimal(18, 2)) AS amount
    FROM market.credit_support
    WHERE retired_load_id IS NULL
    UNION ALL
    SELECT
        participant, from_date,
        COALESCE(LEAD(from_date) OVER (PARTITION BY participant ORDER BY from_date), CAST('9999-12-31' AS date)),
        'prepaid', CAST(prepayment AS decimal(18, 2))
    FROM market.prepayment
    WHERE retired_load_id IS NULL
),
piece AS (
    SELECT
        scenario_id, participant, first_date, paid_date AS end_date, basis, due_date, -amount AS amount,
        has_serious_warnings, is_incomplete, mean_date, sureness
    FROM prudentials.scenario_sum
    UNION ALL
    SELECT
        outlook.scenario_id, given.participant, given.from_date, given.end_date, given.basis, NULL, given.amount, 0, 0,
        NULL, 1
    FROM secured AS given
    CROSS JOIN prudentials.outlook AS outlook
),
summed AS (
    SELECT
        piece.scenario_id, day_row.trading_date AS as_at, piece.participant, MAX(sureness) AS sureness,
        CAST(SUM(CASE WHEN basis = 'support' THEN amount END) AS decimal(18, 2)) AS credit_support,
        CAST(SUM(CASE WHEN basis IN ('invoice', 'expected', 'published') THEN amount ELSE 0 END)
            AS decimal(18, 2)) AS settled_amount,
        CAST(SUM(CASE WHEN due_date <= day_row.trading_date AND basis <> 'left_out' THEN amount ELSE 0 END)
            AS decimal(18, 2))
            AS overdue_amount,
        CAST(SUM(CASE WHEN basis IN ('computed', 'averaged', 'stand_in', 'part_paid') THEN amount ELSE 0 END)
            AS decimal(18, 2)) AS estimated_amount,
        CAST(COALESCE(SUM(CASE WHEN basis = 'prepaid' THEN amount END), 0) AS decimal(18, 2)) AS prepayment,
        CAST(SUM(CASE WHEN basis = 'computed' THEN 1 ELSE 0 END) AS int) AS computed_days,
        CAST(SUM(CASE WHEN basis = 'averaged' THEN 1 ELSE 0 END) AS int) AS averaged_days,
        CAST(SUM(CASE WHEN basis = 'unknown' THEN 1 ELSE 0 END) AS int) AS unknown_days,
        CAST(SUM(CASE WHEN basis = 'stand_in' THEN 1 ELSE 0 END) AS int) AS averaged_lines,
        CAST(MAX(CASE WHEN basis = 'unknown' THEN 1 ELSE is_incomplete END) AS bit) AS is_incomplete,
        CAST(MAX(has_serious_warnings) AS bit) AS has_serious_warnings,
        MIN(mean_date) AS mean_date
    FROM calendar.trading_day AS day_row
    JOIN piece ON piece.first_date <= day_row.trading_date AND piece.end_date > day_row.trading_date
    GROUP BY piece.scenario_id, day_row.trading_date, piece.participant
),
limited AS (
    SELECT
        summed.as_at, summed.participant, summed.credit_support, summed.settled_amount, summed.overdue_amount,
        summed.estimated_amount, summed.prepayment, summed.computed_days, summed.averaged_days, summed.unknown_days,
        summed.averaged_lines, summed.is_incomplete, summed.has_serious_warnings, summed.mean_date,
        summed.scenario_id, summed.sureness,
        CAST(in_force.prudential_factor * summed.credit_support AS decimal(18, 2)) AS trading_limit,
        CAST(summed.settled_amount + summed.estimated_amount - summed.prepayment AS decimal(18, 2))
            AS outstanding_amount
    FROM summed
    JOIN prudentials.parameter AS in_force ON summed.as_at BETWEEN in_force.from_date AND in_force.to_date
)
SELECT
    as_at, participant, credit_support, trading_limit, settled_amount, estimated_amount, prepayment, outstanding_amount,
    CAST(trading_limit - outstanding_amount AS decimal(18, 2)) AS trading_margin,
    overdue_amount, computed_days, averaged_days, unknown_days, averaged_lines, is_incomplete, has_serious_warnings,
    mean_date, scenario_id,
    CAST(CASE sureness
        WHEN 1 THEN 'invoiced' WHEN 2 THEN 'published' WHEN 3 THEN 'estimated' WHEN 4 THEN 'projected'
    END AS varchar(10)) AS basis
FROM limited;
