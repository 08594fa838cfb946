-- Grain: a scope, each day of its period, and a bilateral contract that runs on it. The MW are positive when sold.
CREATE OR ALTER VIEW energy.contracted_day AS
SELECT
    terms.run_id, run_day.trading_date, terms.contract, terms.participant, terms.profile,
    CASE WHEN terms.side = 'sell' THEN terms.mw ELSE -terms.mw END AS sold_mw
FROM inputs.bilateral_contract AS terms
JOIN ops.run_day AS run_day ON run_day.run_id = terms.run_id AND run_day.span = 'period'
WHERE run_day.trading_date BETWEEN terms.from_date AND COALESCE(terms.to_date, run_day.trading_date);
