-- Each part's energy and credits by day, by which to turn its amounts into dollars a MWh or a MW.
-- Grain: run_id, trading_date, participant, part_type, part
-- Part of: the star
CREATE OR ALTER VIEW history.part_energy AS
WITH measured AS (
    SELECT run_id, trading_date, participant, part_type, part, metered_mwh, CAST(NULL AS decimal(12, 6)) AS credits_mw
    FROM parts.schedule
    UNION ALL
    SELECT run_id, trading_date, participant, 'facility', facility, NULL, capacity_credits_mw
    FROM result.facility_capacity
)
SELECT
    measured.run_id, run.trading_week, measured.trading_date, measured.participant,
    CAST(measured.part_type AS varchar(20)) AS part_type,
    CAST(measured.part AS nvarchar(64)) AS part,
    CAST(SUM(measured.metered_mwh) AS decimal(20, 11)) AS metered_mwh,
    CAST(SUM(measured.credits_mw) AS decimal(12, 6)) AS capacity_credits_mw
FROM measured
JOIN runs.dated_run AS run ON run.run_id = measured.run_id AND run.status = 'succeeded'
GROUP BY
    measured.run_id, run.trading_week, measured.trading_date, measured.participant, measured.part_type, measured.part;
