-- The rows that a week's run passed over, because another kind had the same figure.
-- Grain: a run, a kind, a day, an interval, and a facility or MARKET.
CREATE OR ALTER VIEW explaining.outranked AS
SELECT schedule.run_id, named.kind, schedule.trading_date, schedule.interval_number, schedule.facility AS subject
FROM result.metered_schedule AS schedule
JOIN (VALUES ('scada'), ('generation')) AS named (kind) ON named.kind <> schedule.source
UNION ALL
SELECT schedule.run_id, 'published-loss-factors', schedule.trading_date, schedule.interval_number, schedule.facility
FROM result.metered_schedule AS schedule
JOIN inputs.loss_factor AS own
    ON own.run_id = schedule.run_id AND own.facility = schedule.facility
    AND schedule.trading_date BETWEEN own.from_date AND COALESCE(own.to_date, schedule.trading_date)
UNION ALL
SELECT dated.run_id, 'facility-register', dated.trading_date, slot.interval_number, dated.facility
FROM inputs.facility_day AS dated
CROSS JOIN calendar.trading_interval AS slot
UNION ALL
SELECT run_id, 'dispatch-prices', trading_date, interval_number, 'MARKET'
FROM result.energy_trade
WHERE price_source = 'supplied';
