-- What each of a participant's facilities, customers and other parts comes to over some days. With a @customer, it is
-- that one's meters. Credits are the mean of the days that have any.
CREATE OR ALTER PROCEDURE parts.list_holdings
    @participant nvarchar(64), @first_date date, @last_date date, @customer nvarchar(400)
AS
SET NOCOUNT ON;

WITH own AS (
    SELECT
        CASE WHEN part_type = 'meter' AND @customer IS NULL THEN 'customer' ELSE part_type END AS part_type,
        CASE WHEN part_type = 'meter' AND @customer IS NULL THEN customer ELSE part END AS part,
        charge, amount, metered_mwh, capacity_credits_mw, is_estimate, has_serious_warnings
    FROM parts.holding_day
    WHERE participant = @participant AND trading_date BETWEEN @first_date AND @last_date
        AND (@customer IS NULL OR customer = @customer)
),
summed AS (
    SELECT
        part_type, part,
        CAST(COALESCE(SUM(amount), 0) AS decimal(24, 12)) AS amount,
        CAST(SUM(CASE WHEN RIGHT(charge, 13) = 'capacity_cost' THEN amount END) AS decimal(18, 2)) AS capacity_amount,
        CAST(SUM(metered_mwh) AS decimal(18, 6)) AS metered_mwh,
        CAST(CAST(SUM(capacity_credits_mw) AS decimal(24, 12)) / NULLIF(COUNT(capacity_credits_mw), 0)
            AS decimal(12, 3)) AS credits_mw,
        MAX(is_estimate) AS is_estimate, MAX(has_serious_warnings) AS has_serious_warnings
    FROM own
    GROUP BY part_type, part
)
SELECT
    part_type, part, CAST(amount AS decimal(18, 2)) AS amount, capacity_amount,
    CAST(metered_mwh AS decimal(18, 3)) AS metered_mwh, credits_mw,
    CAST(CAST(amount AS decimal(30, 12)) / NULLIF(ABS(metered_mwh), 0) AS decimal(18, 2)) AS dollars_per_mwh,
    CAST(CAST(amount AS decimal(30, 12)) / NULLIF(credits_mw, 0) AS decimal(18, 2)) AS dollars_per_mw,
    is_estimate, has_serious_warnings
FROM summed
ORDER BY part_type, ABS(amount) DESC, part;
