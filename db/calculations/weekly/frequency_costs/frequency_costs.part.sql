-- A cost that goes by the runway falls on each facility by its own runway share.
CREATE OR ALTER VIEW frequency_costs.part AS
SELECT
    borne.run_id, borne.participant, borne.charge, borne.trading_date, 'facility' AS part_type, own.facility AS part,
    -CAST(own.runway_share * borne.cost_to_share AS decimal(24, 12)) AS amount
FROM result.runway_cost AS borne
JOIN result.facility_runway AS own
    ON own.run_id = borne.run_id AND own.trading_date = borne.trading_date
    AND own.dispatch_interval = borne.dispatch_interval AND own.participant = borne.participant;
