-- The plant that is settled for only some of the days, though no dated registration says so.
CREATE OR ALTER VIEW registration.warning AS
SELECT
    listed.run_id,
    'These facilities have output on only some days, so they are taken to have joined or left' AS warning,
    listed.facility AS subject
FROM registration.register_span AS listed
JOIN ops.run_scope AS scope ON scope.run_id = listed.run_id
WHERE listed.first_date > scope.from_date OR listed.last_date < scope.to_date;
