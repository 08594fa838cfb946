-- The operator's interval figures that differ from the published run's by more than their rounding.
-- Grain: trading_date, interval_number, subject, figure
-- Part of: the star
CREATE OR ALTER VIEW report.figure_difference AS
SELECT
    compared.trading_date, compared.interval_number, compared.subject, compared.figure, compared.value,
    compared.operator_value, compared.difference,
    published.run_id AS published_run_id
FROM disputes.compared_figure AS compared
JOIN runs.published_run AS published ON published.run_id = compared.run_id
WHERE compared.differs = 1;
