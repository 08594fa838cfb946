-- Opens a disagreement on the days of a line that nothing answers, and returns its number. The caller holds the run
-- lock, has seen that there are some, and adds its first note.
CREATE OR ALTER PROCEDURE disputes.open_disagreement
    @trading_period varchar(10), @participant nvarchar(64), @charge varchar(40), @run_id int
AS
SET NOCOUNT ON;
DECLARE @disagreement_id int = (SELECT COALESCE(MAX(disagreement_id), 0) + 1 FROM ops.disagreement);

INSERT INTO ops.disagreement_day (disagreement_id, trading_date, amount, operator_amount)
SELECT @disagreement_id, trading_date, amount, operator_amount
FROM disputes.differing_day
WHERE trading_period = @trading_period AND participant = @participant AND charge = @charge AND status = 'unanswered';

INSERT INTO ops.disagreement (disagreement_id, trading_period, participant, charge, run_id)
VALUES (@disagreement_id, @trading_period, @participant, @charge, @run_id);

SELECT @disagreement_id AS disagreement_id;
