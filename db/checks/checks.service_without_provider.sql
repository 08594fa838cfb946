-- A frequency service that has a cost on a day on which no facility is enabled for it. A participant that settles only
-- its own bill holds only its own enablements, and is not warned.
CREATE OR ALTER VIEW checks.service_without_provider AS
WITH costed AS (
    SELECT run_id, trading_date, service, load_id, SUM(service_cost) AS service_cost, MIN(source_line) AS source_line
    FROM searched.service_cost
    WHERE service_cost > 0
    GROUP BY run_id, trading_date, service, load_id
)
SELECT
    costed.run_id, 'service-costs' AS kind, 'A service has a cost on a day with no enablements for it' AS doubt,
    costed.service AS subject, CAST(NULL AS varchar(40)) AS category, costed.trading_date AS first_date,
    costed.trading_date AS last_date,
    CAST(NULL AS smallint) AS interval_number, costed.service_cost AS doubted_value, costed.load_id, costed.source_line
FROM costed
WHERE NOT EXISTS (
        SELECT 1
        FROM market.enablement AS enabled
        WHERE enabled.trading_date = costed.trading_date AND (enabled.service = costed.service
                OR (enabled.service LIKE 'scheduled%' AND costed.service LIKE 'contingency%'))
            AND enabled.retired_load_id IS NULL)
    AND NOT EXISTS (
        SELECT 1 FROM market.setting WHERE setting = 'participants' AND value <> '*' AND retired_load_id IS NULL)
    AND costed.run_id NOT IN (
        SELECT run_id FROM ops.run_setting WHERE setting = 'participants' AND setting_value <> '*');
