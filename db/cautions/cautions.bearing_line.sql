-- The lines that bear a cost, ready to be held against the whole market's.
CREATE OR ALTER VIEW cautions.bearing_line AS
SELECT
    line.run_id, line.participant, line.charge,
    CAST(-line.amount AS decimal(18, 2)) AS borne,
    threshold.nearly_all,
    'One participant bears nearly all of a cost that the market shares. Check that the rest of it is loaded' AS warning
FROM result.statement_line AS line
CROSS JOIN cautions.threshold AS threshold
WHERE line.amount < 0 AND line.participant <> 'REST_OF_MARKET';
