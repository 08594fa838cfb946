-- The costs that nobody can bear. In one participant's own bill, those who bear them may just not be loaded.
CREATE OR ALTER VIEW capacity.result_gap AS
SELECT
    whole.run_id, unborne.kind, unborne.problem, CAST(NULL AS nvarchar(64)) AS subject, whole.trading_date,
    1 AS from_interval,
    48 AS to_interval
FROM result.capacity_cost AS whole
CROSS JOIN (VALUES
    ('ircr-amounts', 'a Shared Reserve Capacity Cost is to be shared, but the IRCRs add to 0'),
    ('daily-totals', 'a targeted_cost is supplied, but the shortfalls add to 0')) AS unborne (kind, problem)
LEFT JOIN inputs.own_day AS own ON own.run_id = whole.run_id AND own.trading_date = whole.trading_date
WHERE (unborne.kind = 'ircr-amounts' AND whole.shared_cost <> 0 AND whole.total_ircr_mw = 0
        AND (own.run_id IS NULL OR whole.is_ircr_supplied = 1))
    OR (unborne.kind = 'daily-totals' AND whole.targeted_cost <> 0 AND whole.total_uncovered_mw = 0
        AND (own.run_id IS NULL OR whole.is_uncovered_supplied = 1));
