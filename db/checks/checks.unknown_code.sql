-- A facility or meter that no registration has, and a participant that no other kind of input has either.
-- The operator lists the Capacity Credits of plant that is gone or not yet built, so those count only in a year with
-- data. A run names them among its own warnings. Those whom the operator pays for NCESS need be in no register.
CREATE OR ALTER VIEW checks.unknown_code AS
SELECT
    named.run_id, named.kind,
    CASE
        WHEN named.code_type = 'participant' THEN 'A participant is named by no other kind of input'
        ELSE CONCAT('A ', named.code_type, ' has no registration')
    END AS doubt,
    named.code AS subject, CAST(NULL AS varchar(40)) AS category, named.first_date, named.last_date,
    CAST(NULL AS smallint) AS interval_number, CAST(NULL AS decimal(28, 9)) AS doubted_value,
    named.load_id, named.source_line
FROM ops.doubt_code AS named
WHERE NOT EXISTS (
        SELECT 1
        FROM facts.named_code AS other
        WHERE other.code_type = 'participant' AND other.retired_load_id IS NULL
            AND named.code_type = 'participant' AND other.code = named.code AND other.kind <> named.kind)
    AND (named.kind <> 'contract-payments'
        OR named.load_id NOT IN (SELECT load_id FROM ops.file_load WHERE layout IS NOT NULL))
    AND (named.kind <> 'capacity-credits' OR (named.run_id = 0 AND EXISTS (
        SELECT 1
        FROM ops.period_sighting AS sighted
        JOIN calendar.trading_period AS period_row ON period_row.trading_period = sighted.trading_period
        WHERE sighted.is_own_data = 1 AND period_row.first_date BETWEEN named.first_date AND named.last_date)));
