-- What each differing figure does to each charge, all else being equal: its difference x the charge's dollars a unit.
-- Grain: a run, an interval, a differing figure, and a participant's charge on which it bears.
CREATE OR ALTER VIEW disputes.figure_effect AS
WITH bearing AS (
    SELECT
        run_id, trading_date, interval_number, subject, figure, participant, charge,
        CAST(SUM(dollars_a_unit) AS decimal(24, 12)) AS dollars_a_unit
    FROM calculations.sensitivity
    GROUP BY run_id, trading_date, interval_number, subject, figure, participant, charge
)
SELECT
    compared.run_id, compared.trading_date, compared.interval_number, compared.subject, compared.figure,
    compared.value, compared.operator_value, compared.difference, compared.is_amount,
    COALESCE(bearing.participant, compared.subject) AS participant,
    COALESCE(bearing.charge, compared.figure) AS charge,
    CAST(CAST(compared.difference AS decimal(24, 12)) * COALESCE(bearing.dollars_a_unit, 1) AS decimal(18, 2))
        AS dollars
FROM disputes.compared_figure AS compared
LEFT JOIN bearing
    ON bearing.run_id = compared.run_id AND bearing.trading_date = compared.trading_date
    AND bearing.interval_number = compared.interval_number AND bearing.subject = compared.subject
    AND bearing.figure = compared.figure
WHERE compared.differs = 1 AND (compared.is_amount = 1 OR bearing.dollars_a_unit <> 0);
