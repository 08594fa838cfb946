-- A Reference Trading Price is the mean of its six energy prices. One of 0 may be a failed calculation. A load of the
-- six is told as well, as they may come second.
CREATE OR ALTER VIEW checks.price_against_its_six AS
WITH searched_day AS (
    SELECT DISTINCT run_id, trading_date FROM ops.doubt_day WHERE kind IN ('reference-prices', 'dispatch-prices')
),
six AS (
    SELECT
        searched_day.run_id, dispatched.trading_date, dispatched.interval_number,
        SUM(dispatched.clearing_price) AS total,
        MAX(dispatched.load_id) AS load_id
    FROM searched_day
    JOIN market.dispatch_price AS dispatched ON dispatched.trading_date = searched_day.trading_date
    WHERE dispatched.service = 'energy' AND dispatched.retired_load_id IS NULL
    GROUP BY searched_day.run_id, dispatched.trading_date, dispatched.interval_number
    HAVING COUNT(dispatched.clearing_price) = 6
)
SELECT
    six.run_id, 'reference-prices' AS kind,
    'A Reference Trading Price is far from the mean of its six energy prices' AS doubt,
    CAST(NULL AS nvarchar(64)) AS subject, CAST(NULL AS varchar(40)) AS category,
    six.trading_date AS first_date, six.trading_date AS last_date, six.interval_number,
    supplied.reference_price AS doubted_value,
    CASE WHEN six.run_id = 0 THEN GREATEST(supplied.load_id, six.load_id) ELSE supplied.load_id END AS load_id,
    CASE WHEN six.run_id > 0 OR supplied.load_id > six.load_id THEN supplied.source_line END AS source_line
FROM six
JOIN market.reference_price AS supplied
    ON supplied.trading_date = six.trading_date AND supplied.interval_number = six.interval_number
WHERE supplied.retired_load_id IS NULL
    AND ABS(6 * supplied.reference_price - six.total) > 6 * CASE WHEN supplied.reference_price = 0 THEN 5 ELSE 300 END;
