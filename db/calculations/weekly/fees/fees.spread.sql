-- Each facility and load pays the day's rate on its |Metered Schedule|.
CREATE OR ALTER VIEW fees.spread AS
SELECT
    run_id, participant, charge, trading_date, CAST(NULL AS smallint) AS interval_number, 'absolute' AS measure,
    -fee_rate AS amount, 1 AS total
FROM result.participant_fee;
