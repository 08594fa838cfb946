-- A month's reserve cost for which no contract is loaded, or only one half of a contract. No row counts as 0, so
-- nothing else would show that a file was left out.
CREATE OR ALTER VIEW checks.reserve_without_provider AS
WITH reserved AS (
    SELECT DISTINCT day_row.trading_month, held.provider
    FROM market.provider_reserve AS held
    JOIN calendar.trading_day AS day_row ON day_row.trading_date = held.trading_date
    WHERE held.retired_load_id IS NULL
),
paid AS (
    SELECT trading_month, provider FROM market.provider_payment WHERE retired_load_id IS NULL
),
lacking AS (
    SELECT
        run_id, 'ancillary-parameters' AS kind,
        'A reserve cost has no provider-reserve or provider-payments rows, so no contract counts in it' AS doubt,
        CAST(trading_month AS nvarchar(64)) AS subject, trading_month, load_id, source_line
    FROM searched.ancillary_parameter
    WHERE trading_month NOT IN (SELECT reserved.trading_month FROM reserved)
        AND trading_month NOT IN (SELECT paid.trading_month FROM paid)

    UNION ALL
    SELECT
        payment.run_id, 'provider-payments', 'A provider is paid for Spinning Reserve but has no provider-reserve rows',
        payment.provider, payment.trading_month, payment.load_id, payment.source_line
    FROM searched.provider_payment AS payment
    LEFT JOIN reserved ON reserved.trading_month = payment.trading_month AND reserved.provider = payment.provider
    WHERE payment.spinning_reserve_payment > 0 AND reserved.provider IS NULL

    UNION ALL
    SELECT
        held.run_id, 'provider-reserve', 'A provider holds Spinning Reserve but has no provider-payments row',
        held.provider, day_row.trading_month, held.load_id, MIN(held.source_line)
    FROM searched.provider_reserve AS held
    JOIN calendar.trading_day AS day_row ON day_row.trading_date = held.trading_date
    LEFT JOIN paid ON paid.trading_month = day_row.trading_month AND paid.provider = held.provider
    WHERE held.spinning_reserve_mw > 0 AND paid.provider IS NULL
    GROUP BY held.run_id, held.provider, day_row.trading_month, held.load_id
)
SELECT
    lacking.run_id, lacking.kind, lacking.doubt, lacking.subject, CAST(NULL AS varchar(40)) AS category,
    month_row.first_date, month_row.last_date, CAST(NULL AS smallint) AS interval_number,
    CAST(NULL AS decimal(28, 9)) AS doubted_value,
    lacking.load_id, lacking.source_line
FROM lacking
JOIN calendar.trading_month AS month_row ON month_row.trading_month = lacking.trading_month;
