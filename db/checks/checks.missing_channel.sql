-- A meter's day with fewer E and B channels than its configuration lists, so that its readings may be too small.
CREATE OR ALTER VIEW checks.missing_channel AS
SELECT
    scope.run_id, 'meter-readings' AS kind,
    'A meter''s configuration lists an E or B channel that is not loaded' AS doubt,
    channel.meter AS subject, CAST(NULL AS varchar(40)) AS category,
    DATEADD(day, -1, channel.reading_date) AS first_date, channel.reading_date AS last_date,
    CAST(NULL AS smallint) AS interval_number, CAST(NULL AS decimal(28, 9)) AS doubted_value,
    MAX(channel.load_id) AS load_id, CAST(NULL AS int) AS source_line
FROM ops.doubt_day AS scope
JOIN market.meter_channel AS channel ON channel.reading_date = scope.trading_date
WHERE scope.kind = 'meter-readings' AND channel.retired_load_id IS NULL
GROUP BY scope.run_id, scope.first_load_id, channel.meter, channel.reading_date
HAVING COUNT(*) < MAX(channel.listed_channels) AND MAX(channel.load_id) >= scope.first_load_id;
