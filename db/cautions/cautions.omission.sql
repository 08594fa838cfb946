-- The calculations that every participant's bill has, and that its own bill skipped.
CREATE OR ALTER VIEW cautions.omission AS
SELECT
    made.run_id,
    'The bill omits calculations that every participant has, because their inputs are not loaded' AS warning,
    CAST(made.calculation AS nvarchar(64)) AS subject
FROM ops.run_calculation AS made
JOIN rulebook.calculation AS declared ON declared.calculation = made.calculation
JOIN ops.run_setting AS chosen ON chosen.run_id = made.run_id AND chosen.setting = 'participants'
WHERE declared.is_on_every_bill = 1 AND made.is_requested = 1 AND made.gives_lines = 0 AND chosen.setting_value <> '*';
