-- One facility, meter or customer over some days, by charge. The row with no charge is the whole.
CREATE OR ALTER PROCEDURE parts.list_charges
    @participant nvarchar(64), @first_date date, @last_date date, @part_type varchar(20), @part nvarchar(400)
AS
SET NOCOUNT ON;

WITH summed AS (
    SELECT
        charge, SUM(amount) AS amount, SUM(metered_mwh) AS metered_mwh, SUM(capacity_credits_mw) AS credit_days_mw,
        COUNT(capacity_credits_mw) AS credit_days, MAX(is_estimate) AS is_estimate,
        MAX(has_serious_warnings) AS has_serious_warnings
    FROM parts.holding_day
    WHERE participant = @participant AND trading_date BETWEEN @first_date AND @last_date
        AND ((@part_type = 'customer' AND customer = @part) OR (part_type = @part_type AND part = @part))
    GROUP BY charge
),
measured AS (
    SELECT
        charge,
        CAST(CASE WHEN charge IS NULL THEN COALESCE(SUM(amount) OVER (), 0) ELSE amount END AS decimal(24, 12))
            AS amount,
        CAST(SUM(metered_mwh) OVER () AS decimal(18, 6)) AS metered_mwh,
        CAST(CAST(SUM(credit_days_mw) OVER () AS decimal(24, 12)) / NULLIF(MAX(credit_days) OVER (), 0)
            AS decimal(12, 3)) AS credits_mw,
        CASE WHEN charge IS NULL THEN MAX(is_estimate) OVER () ELSE is_estimate END AS is_estimate,
        CASE WHEN charge IS NULL THEN MAX(has_serious_warnings) OVER () ELSE has_serious_warnings END
            AS has_serious_warnings
    FROM summed
)
SELECT
    measured.charge, CAST(amount AS decimal(18, 2)) AS amount,
    CAST(metered_mwh AS decimal(18, 3)) AS metered_mwh, credits_mw,
    CAST(CAST(amount AS decimal(30, 12)) / NULLIF(ABS(metered_mwh), 0) AS decimal(18, 2)) AS dollars_per_mwh,
    CAST(CAST(amount AS decimal(30, 12)) / NULLIF(credits_mw, 0) AS decimal(18, 2)) AS dollars_per_mw,
    is_estimate, has_serious_warnings
FROM measured
LEFT JOIN rulebook.charge AS declared ON declared.period_type = 'week' AND declared.charge = measured.charge
ORDER BY COALESCE(declared.sort_order, 0);
