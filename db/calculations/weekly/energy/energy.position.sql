-- A participant's bilateral quantity is as stated for the interval, or else half of the MW of the contracts that
-- deliver in it. It is null where there is neither a figure nor a contract that day.
-- Grain: a scope, an interval and a participant.
CREATE OR ALTER VIEW energy.position AS
WITH piece AS (
    SELECT
        run_id, trading_date, interval_number, participant, bilateral_mwh AS stated_mwh, stem_mwh,
        CAST(NULL AS decimal(15, 9)) AS contracted_mwh
    FROM inputs.net_position
    UNION ALL
    SELECT
        terms.run_id, terms.trading_date, shape.interval_number, terms.participant, NULL, 0,
        CAST(0.5 * terms.sold_mw * shape.delivers AS decimal(15, 9))
    FROM energy.contracted_day AS terms
    JOIN inputs.business_day AS day_row ON day_row.run_id = terms.run_id AND day_row.trading_date = terms.trading_date
    JOIN inputs.contract_profile AS shape
        ON shape.profile = terms.profile AND shape.is_business_day = CAST(day_row.is_business_day AS int)
)
SELECT
    run_id, trading_date, interval_number, participant,
    CAST(COALESCE(MAX(stated_mwh), SUM(contracted_mwh)) AS decimal(15, 9)) AS bilateral_mwh,
    CAST(SUM(stem_mwh) AS decimal(15, 9)) AS stem_mwh
FROM piece
GROUP BY run_id, trading_date, interval_number, participant;
