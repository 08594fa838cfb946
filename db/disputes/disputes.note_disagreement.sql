-- Adds a note to a line's disagreement, first opening one if the line differs and has none that still holds.
-- A null @status leaves it as it is. Returns the disagreement's number, or null if there is nothing to disagree with.
-- The caller holds the run lock.
CREATE OR ALTER PROCEDURE disputes.note_disagreement
    @trading_period varchar(10), @participant nvarchar(64), @charge varchar(40), @status varchar(10),
    @note nvarchar(2000), @author nvarchar(128)
AS
SET NOCOUNT ON;
DECLARE @new_id int = (SELECT COALESCE(MAX(disagreement_id), 0) + 1 FROM ops.disagreement);

INSERT INTO ops.disagreement (disagreement_id, trading_period, participant, charge, run_id)
SELECT @new_id, trading_period, participant, charge, compared_run_id
FROM disputes.line_standing
WHERE trading_period = @trading_period AND participant = @participant AND charge = @charge AND status = 'unanswered';

INSERT INTO ops.disagreement_day (disagreement_id, trading_date, amount, operator_amount)
SELECT @new_id, line.trading_date, line.amount, line.operator_amount
FROM ops.disagreement AS opened
JOIN disputes.run_reconciliation AS line
    ON line.run_id = opened.run_id AND line.participant = opened.participant AND line.charge = opened.charge
CROSS JOIN disputes.usual_tolerance AS usual
WHERE opened.disagreement_id = @new_id AND ABS(line.difference) > usual.tolerance;

DECLARE @disagreement_id int = (
    SELECT MAX(disagreement_id)
    FROM ops.disagreement
    WHERE trading_period = @trading_period AND participant = @participant AND charge = @charge);

INSERT INTO ops.disagreement_note (disagreement_id, note_number, status, note, author, recorded_at)
SELECT
    opened.disagreement_id,
    (SELECT COUNT(*) + 1 FROM ops.disagreement_note WHERE disagreement_id = @disagreement_id),
    COALESCE(@status, standing.status, 'open'), @note, @author, SYSUTCDATETIME()
FROM ops.disagreement AS opened
LEFT JOIN disputes.disagreement_state AS standing ON standing.disagreement_id = opened.disagreement_id
WHERE opened.disagreement_id = @disagreement_id;

SELECT @disagreement_id AS disagreement_id;
