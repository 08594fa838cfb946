-- How each Loss Factor was determined, and whether clause 2.27.2(c) allows that.
-- Grain: connection_point, determined_date
-- Dated by: determined_date
CREATE OR ALTER VIEW report.loss_factor_basis AS
WITH judged AS (
    SELECT
        determined.connection_point, determined.determined_date, determined.connection_type,
        determined.data_source, determined.load_flow_package, provision.clause,
        CASE WHEN determined.determined_date >= provision.from_date THEN 1 ELSE 0 END AS is_in_force,
        TRIM(CONCAT(
            CASE WHEN determined.data_source = 'meter_data' AND COALESCE(determined.months_of_data, 0) < 12
                THEN 'It does not rest on 12 months of meter data. ' END,
            CASE WHEN determined.data_source = 'other' AND determined.connection_type = 'existing_facility'
                THEN 'Only a new facility or a Non-Dispatchable Load may use other data. ' END,
            CASE WHEN determined.data_source = 'other' AND determined.network_operator_agreed = 0
                THEN 'The Network Operator has not agreed to the data. ' END,
            CASE WHEN determined.data_source = 'other' AND determined.imo_agreed = 0
                THEN 'The IMO has not agreed to the data. ' END,
            CASE WHEN determined.load_flow_package IS NULL
                THEN 'No load flow package is named.' END,
            ''
        )) AS faults
    FROM market.loss_factor_basis AS determined
    JOIN rulebook.provision AS provision ON provision.clause = '2.27.2(c)'
    WHERE determined.retired_load_id IS NULL
)
SELECT
    connection_point, determined_date, connection_type, data_source, load_flow_package,
    CAST(CASE
        WHEN is_in_force = 0 THEN 'not_in_force'
        WHEN faults = '' THEN 'pass'
        ELSE 'fail'
    END AS varchar(20)) AS outcome,
    clause,
    CAST(CASE
        WHEN is_in_force = 0 THEN 'It was determined before this wording commenced.'
        WHEN faults <> '' THEN faults
        WHEN data_source = 'meter_data' THEN 'It rests on 12 months of meter data and a named load flow package.'
        ELSE 'It rests on agreed other data and a named load flow package.'
    END AS varchar(400)) AS reason
FROM judged;
