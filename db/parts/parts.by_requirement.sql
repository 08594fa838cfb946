-- What goes to the meters that a participant holds on the day, by their contributions in the month's IRCR run: the one
-- that the week read, or else the published one. With none, it is the participant's.
CREATE OR ALTER VIEW parts.by_requirement AS
WITH contributed AS (
    SELECT
        held.run_id, held.trading_date, held.participant, held.meter, held.is_own_part, measured.contribution_mw,
        CAST(SUM(measured.contribution_mw) OVER (PARTITION BY held.run_id, held.trading_date, held.participant)
            AS decimal(20, 12)) AS total_mw
    FROM parts.held_meter AS held
    JOIN calendar.trading_day AS day_row ON day_row.trading_date = held.trading_date
    LEFT JOIN ops.run_source AS origin
        ON origin.run_id = held.run_id AND origin.source_period = day_row.trading_month
    LEFT JOIN runs.published_run AS published ON published.trading_period = day_row.trading_month
    JOIN result.meter_ircr AS measured
        ON measured.run_id = COALESCE(origin.source_run_id, published.run_id) AND measured.meter = held.meter
    WHERE measured.contribution_mw <> 0
)
SELECT
    borne.run_id, borne.participant, borne.charge, borne.trading_date,
    CASE contributed.is_own_part WHEN 1 THEN 'meter' WHEN 0 THEN 'loads' ELSE 'participant' END AS part_type,
    CASE contributed.is_own_part WHEN 1 THEN contributed.meter WHEN 0 THEN 'LOADS' ELSE borne.participant END AS part,
    CAST(CAST(borne.amount AS decimal(19, 9)) * COALESCE(
        CAST(CAST(contributed.contribution_mw AS decimal(31, 24)) / contributed.total_mw AS decimal(18, 15)), 1)
        AS decimal(24, 12)) AS amount
FROM calculations.spread AS borne
LEFT JOIN contributed
    ON contributed.run_id = borne.run_id AND contributed.trading_date = borne.trading_date
    AND contributed.participant = borne.participant AND contributed.total_mw <> 0
WHERE borne.measure = 'ircr';
