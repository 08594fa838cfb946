-- A day on which all the plant of a week's run sent out far less than the system used. Some plant must be missing.
CREATE OR ALTER VIEW checks.output_short_of_demand AS
WITH stated AS (
    SELECT trading_date, interval_number, demand_mw, load_id, source_line
    FROM market.system_demand
    WHERE retired_load_id IS NULL
    UNION ALL
    SELECT trading_date, interval_number, operational_demand_mw, load_id, source_line
    FROM market.dispatch_demand
    WHERE retired_load_id IS NULL
),
sent AS (
    SELECT run_id, trading_date, interval_number, SUM(sent_out_mwh) AS sent_out_mwh
    FROM result.metered_schedule
    GROUP BY run_id, trading_date, interval_number
),
compared AS (
    SELECT
        sent.run_id, sent.trading_date, sent.sent_out_mwh,
        MIN(stated.demand_mw) AS demand_mw,
        MAX(stated.load_id) AS load_id
    FROM sent
    JOIN stated ON stated.trading_date = sent.trading_date AND stated.interval_number = sent.interval_number
    LEFT JOIN ops.run_lone_day AS lone ON lone.run_id = sent.run_id AND lone.trading_date = sent.trading_date
    WHERE stated.demand_mw IS NOT NULL AND lone.run_id IS NULL
    GROUP BY sent.run_id, sent.trading_date, sent.interval_number, sent.sent_out_mwh
)
SELECT
    compared.run_id, scope.kind, 'The plant that is loaded sent out far less than operational demand' AS doubt,
    CAST(NULL AS nvarchar(64)) AS subject, CAST(NULL AS varchar(40)) AS category,
    compared.trading_date AS first_date, compared.trading_date AS last_date, CAST(NULL AS smallint) AS interval_number,
    CAST(SUM(compared.sent_out_mwh) AS decimal(28, 9)) AS doubted_value,
    MAX(compared.load_id) AS load_id, CAST(NULL AS int) AS source_line
FROM compared
JOIN (SELECT run_id, MAX(kind) AS kind FROM ops.doubt_scope WHERE kind IN ('scada', 'generation') GROUP BY run_id)
    AS scope ON scope.run_id = compared.run_id
CROSS JOIN cautions.threshold AS threshold
GROUP BY compared.run_id, scope.kind, compared.trading_date, threshold.far_short
HAVING 2 * SUM(compared.sent_out_mwh) < threshold.far_short * SUM(compared.demand_mw);
