-- What each bilateral contract delivers each day, at its own price. It is no part of the operator's bill.
-- It follows the current facts.
-- Grain: trading_date, contract
-- Dated by: trading_date
-- Part of: the star
CREATE OR ALTER VIEW report.contract_amount AS
WITH delivered AS (
    SELECT
        day_row.trading_date, terms.participant, terms.contract, terms.counterparty, terms.price,
        CAST(CASE WHEN terms.side = 'sell' THEN 0.5 ELSE -0.5 END * terms.mw * shape.intervals AS decimal(18, 7)) AS mwh
    FROM market.bilateral_contract AS terms
    CROSS JOIN rulebook.weekly_market AS book
    JOIN inputs.business_day AS day_row
        ON day_row.trading_date BETWEEN terms.from_date AND COALESCE(terms.to_date, book.last_date)
    JOIN (
        SELECT profile, is_business_day, CAST(SUM(delivers) AS int) AS intervals
        FROM inputs.contract_profile
        GROUP BY profile, is_business_day
    ) AS shape ON shape.profile = terms.profile AND shape.is_business_day = CAST(day_row.is_business_day AS int)
    WHERE terms.retired_load_id IS NULL AND day_row.run_id = 0
)
SELECT trading_date, participant, contract, mwh, CAST(mwh * price AS decimal(28, 13)) AS amount, counterparty, price
FROM delivered;
