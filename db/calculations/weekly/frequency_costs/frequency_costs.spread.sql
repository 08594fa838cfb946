-- Each half-hourly cost goes by the measure on which the market shares it, even where the share was supplied. For the
-- RoCoF minimum that is |MS| / its group's total, among the participant's own sum of those and of any network's part.
CREATE OR ALTER VIEW frequency_costs.spread AS
WITH grouped AS (
    SELECT
        borne.run_id, borne.participant, borne.trading_date, borne.interval_number, borne.amount, named.measure,
        CAST(COALESCE(own.rocof_share * own.groups_present, 0) AS decimal(17, 15)) AS own_parts,
        CAST(CASE
            WHEN named.measure = 'rocof_facility' THEN own.total_facility_mwh
            WHEN named.measure = 'rocof_load' THEN own.total_load_mwh
            ELSE own.network_part
        END AS decimal(20, 12)) AS group_total
    FROM result.frequency_cost AS borne
    CROSS JOIN (VALUES ('rocof_facility'), ('rocof_load'), ('participant')) AS named (measure)
    LEFT JOIN result.rocof_share AS own
        ON own.run_id = borne.run_id AND own.trading_date = borne.trading_date
        AND own.interval_number = borne.interval_number AND own.participant = borne.participant
    WHERE borne.charge = 'rocof_cost'
)
SELECT
    run_id, participant, 'rocof_cost' AS charge, trading_date, interval_number, measure, amount,
    CAST(own_parts * group_total AS decimal(24, 15)) AS total
FROM grouped
WHERE (own_parts > 0 AND group_total > 0) OR (own_parts = 0 AND measure = 'participant')
UNION ALL
SELECT
    borne.run_id, borne.participant, borne.charge, borne.trading_date, borne.interval_number,
    CASE WHEN borne.charge = 'regulation_cost' THEN 'regulated' ELSE 'consumption' END, borne.amount,
    CASE WHEN borne.charge = 'regulation_cost' THEN own.regulated_mwh ELSE own.consumption_mwh END
FROM result.frequency_cost AS borne
LEFT JOIN result.participant_interval AS own
    ON own.run_id = borne.run_id AND own.trading_date = borne.trading_date
    AND own.interval_number = borne.interval_number AND own.participant = borne.participant
WHERE borne.charge <> 'rocof_cost';
