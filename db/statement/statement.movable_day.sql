-- The days on which an earlier run gave an amount for a line that is not known, or left one out unsaid.
CREATE OR ALTER VIEW statement.movable_day AS
SELECT need.run_id, need.trading_date
FROM statement.unmet_need AS need
JOIN inputs.own_day AS own ON own.run_id = need.run_id AND own.trading_date = need.trading_date
LEFT JOIN result.line_estimate AS estimate
    ON estimate.run_id = need.run_id AND estimate.trading_date = need.trading_date
    AND estimate.estimated_total = need.lacking AND estimate.charge = COALESCE(need.charge, estimate.charge)
WHERE (need.participant IS NULL AND estimate.run_id IS NOT NULL)
    OR REPLACE(own.listed_codes, CONCAT(',', need.participant, ','), '') <> own.listed_codes;
