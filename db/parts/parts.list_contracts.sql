-- What each of a participant's contracts delivers over some days, at its own price. Both are positive when sold.
CREATE OR ALTER PROCEDURE parts.list_contracts @participant nvarchar(64), @first_date date, @last_date date
AS
SET NOCOUNT ON;

SELECT
    contract, counterparty, CAST(SUM(mwh) AS decimal(18, 3)) AS sold_mwh, price,
    CAST(SUM(amount) AS decimal(18, 2)) AS amount
FROM report.contract_amount
WHERE participant = @participant AND trading_date BETWEEN @first_date AND @last_date
GROUP BY contract, counterparty, price
ORDER BY contract;
