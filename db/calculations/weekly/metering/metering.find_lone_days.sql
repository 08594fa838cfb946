-- The days of one participant's own bill on which nobody else's facility has a Metered Schedule. No total of the
-- market's can be computed for them.
-- Grain: each of the scopes numbered @first_id to @last_id, and a day.
CREATE OR ALTER PROCEDURE metering.find_lone_days @first_id int, @last_id int
AS
SET NOCOUNT ON;
IF NOT EXISTS (SELECT 1 FROM inputs.billing WHERE run_id BETWEEN @first_id AND @last_id AND is_own_bill = 1)
    RETURN;

WITH metered AS (
    SELECT DISTINCT run_id, trading_date, participant
    FROM metering.facility_interval
    WHERE run_id BETWEEN @first_id AND @last_id AND sent_out_mwh IS NOT NULL
)
INSERT INTO ops.run_lone_day (run_id, trading_date, listed_codes)
SELECT own.run_id, own.trading_date, own.listed_codes
FROM inputs.own_day AS own
JOIN runs.calculation_in_use AS used ON used.run_id = own.run_id AND used.calculation = 'metering'
LEFT JOIN metered AS other
    ON other.run_id = own.run_id AND other.trading_date = own.trading_date
    AND REPLACE(own.listed_codes, CONCAT(',', other.participant, ','), '') = own.listed_codes
WHERE own.run_id BETWEEN @first_id AND @last_id AND other.run_id IS NULL;
