-- How many published Loss Factors a year has, and how many facilities with SCADA on some days have none of any sort.
CREATE OR ALTER PROCEDURE facts.count_loss_factors @year_date date, @first_date date, @last_date date
AS
SET NOCOUNT ON;
WITH lacking AS (
    SELECT facility FROM market.scada
    WHERE trading_date BETWEEN @first_date AND @last_date AND retired_load_id IS NULL
    EXCEPT
    SELECT facility FROM market.published_loss_factor WHERE from_date = @year_date AND retired_load_id IS NULL
    EXCEPT
    SELECT facility FROM market.loss_factor
    WHERE from_date <= @first_date AND COALESCE(to_date, @last_date) >= @last_date AND retired_load_id IS NULL
)
SELECT
    CAST(COUNT(*) AS int) AS lacking,
    (
        SELECT CAST(COUNT(*) AS int) FROM market.published_loss_factor
        WHERE from_date = @year_date AND retired_load_id IS NULL
    ) AS published
FROM lacking;
