-- Each successful run against the operator's statement, for the participants on it and the days that the run covers.
-- A line on one side only is 0 on the other. One that the run was not to compute, or could not know, is not_checked.
CREATE OR ALTER VIEW disputes.run_reconciliation AS
WITH stated AS (
    -- An adjustment that was the week's first run says nothing of the invoices before it.
    SELECT
        run.run_id, line.trading_date, line.participant, line.charge, line.operator_amount,
        CASE WHEN scope.adjustment_number > line.adjustment_number AND scope.adjusted_run_id IS NULL THEN 1 ELSE 0 END
            AS is_earlier_invoice
    FROM disputes.stated_line AS line
    JOIN ops.run AS run ON run.trading_period = line.trading_period
    JOIN ops.run_scope AS scope ON scope.run_id = run.run_id
    WHERE run.status = 'succeeded'
        AND COALESCE(line.trading_date, scope.from_date) BETWEEN scope.from_date AND scope.to_date
),
our_line AS (
    SELECT line.run_id, CAST(NULL AS date) AS trading_date, line.participant, line.charge, line.amount
    FROM result.statement_line AS line
    JOIN ops.run_scope AS scope ON scope.run_id = line.run_id AND scope.period_type = 'month'
    UNION ALL
    SELECT run_id, trading_date, participant, charge, amount FROM result.daily_charge
),
side AS (
    SELECT run_id, trading_date, participant, charge, 0 AS amount, operator_amount, 0 AS is_ours, is_earlier_invoice
    FROM stated
    UNION ALL
    SELECT ours.run_id, ours.trading_date, ours.participant, ours.charge, ours.amount, 0, 1, listed.is_earlier_invoice
    FROM our_line AS ours
    JOIN (SELECT DISTINCT run_id, participant, is_earlier_invoice FROM stated) AS listed
        ON listed.run_id = ours.run_id AND listed.participant = ours.participant
),
paired AS (
    SELECT
        run_id, trading_date, participant, charge,
        MAX(is_earlier_invoice) AS is_earlier_invoice,
        CAST(SUM(amount) AS decimal(18, 2)) AS amount,
        CAST(SUM(operator_amount) AS decimal(18, 2)) AS operator_amount,
        CASE WHEN MIN(is_ours) = 1 THEN 'ours_only' WHEN MAX(is_ours) = 0 THEN 'operator_only' ELSE 'both' END
            AS present_on
    FROM side
    GROUP BY run_id, trading_date, participant, charge
),
judged AS (
    SELECT
        paired.run_id, run.trading_period, run.period_type, run.trading_month, run.trading_week, paired.trading_date,
        paired.participant, paired.charge, declared.calculation, paired.amount, paired.operator_amount,
        CASE
            WHEN made.is_requested = 0 OR declared.charge IS NULL OR paired.is_earlier_invoice = 1 THEN 'not_checked'
            WHEN lacked.run_id IS NOT NULL THEN 'not_checked'
            WHEN billed.setting_value <> '*' AND CONCAT(',', billed.setting_value, ',')
                = REPLACE(CONCAT(',', billed.setting_value, ','), CONCAT(',', paired.participant, ','), '')
                THEN 'not_checked'
            ELSE paired.present_on
        END AS present_on
    FROM paired
    JOIN runs.dated_run AS run ON run.run_id = paired.run_id
    LEFT JOIN rulebook.charge AS declared
        ON declared.period_type = run.period_type AND declared.charge = paired.charge
    LEFT JOIN ops.run_calculation AS made ON made.run_id = paired.run_id AND made.calculation = declared.calculation
    LEFT JOIN (SELECT DISTINCT run_id, trading_date, participant, charge FROM result.unknown_line) AS lacked
        ON lacked.run_id = paired.run_id AND lacked.trading_date = paired.trading_date
        AND lacked.participant = paired.participant AND lacked.charge = paired.charge
    LEFT JOIN ops.run_setting AS billed ON billed.run_id = paired.run_id AND billed.setting = 'participants'
)
SELECT
    run_id, trading_period, period_type, trading_month, trading_week, trading_date, participant, charge, calculation,
    CAST(CASE WHEN present_on <> 'not_checked' THEN amount END AS decimal(18, 2)) AS amount,
    operator_amount,
    CAST(CASE WHEN present_on <> 'not_checked' THEN amount - operator_amount END AS decimal(18, 2)) AS difference,
    CAST(present_on AS varchar(20)) AS present_on
FROM judged;
