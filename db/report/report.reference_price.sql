-- The Reference Trading Price as it now stands: supplied, or the mean of the interval's six energy prices.
-- Grain: trading_date, interval_number
-- Part of: the star
CREATE OR ALTER VIEW report.reference_price AS
SELECT price.trading_date, price.interval_number, price.reference_price, price.source
FROM inputs.reference_trading_price AS price
JOIN ops.run_scope AS preview ON preview.run_id = price.run_id
WHERE price.run_id < 0 AND preview.scope_type = 'preview' AND preview.period_type = 'week'
    AND price.reference_price IS NOT NULL;
