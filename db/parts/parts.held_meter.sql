-- Each meter of each day of a weekly run. It is a part of its own if the setting participants names its holder.
CREATE OR ALTER VIEW parts.held_meter AS
SELECT
    held.run_id, held.trading_date, held.participant, held.meter, held.measures, held.loss_factor,
    CASE WHEN REPLACE(billing.listed_codes, CONCAT(',', held.participant, ','), '') <> billing.listed_codes
        THEN 1 ELSE 0 END AS is_own_part
FROM inputs.meter_day AS held
JOIN inputs.billing AS billing ON billing.run_id = held.run_id;
