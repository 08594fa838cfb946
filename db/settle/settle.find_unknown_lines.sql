-- In one participant's own bill, a line is not known on a day on which it would rest on a total that needs the rest of
-- the market, and that is not there. Such a line has no amount.
-- Grain: a run, a day, a participant, a charge and what is lacking.
CREATE OR ALTER PROCEDURE settle.find_unknown_lines @run_id int
AS
SET NOCOUNT ON;
EXEC runs.begin_step @run_id, 'settle.find_unknown_lines';
DELETE FROM result.unknown_line WHERE run_id = @run_id;

-- Until the last statement, a row with no participant holds a total that is lacking, for one charge or for all.
INSERT INTO result.unknown_line (run_id, trading_date, participant, charge, lacking)
SELECT DISTINCT @run_id, trading_date, COALESCE(participant, ''), COALESCE(charge, ''), lacking
FROM statement.unknown_need
WHERE run_id = @run_id;

IF EXISTS (SELECT 1 FROM result.unknown_line WHERE run_id = @run_id AND participant = '')
    WITH resting AS (
        SELECT DISTINCT participant, charge, trading_date, total FROM calculations.computed_total WHERE run_id = @run_id
    ),
    line AS (
        SELECT DISTINCT participant, charge, trading_date FROM calculations.amount WHERE run_id = @run_id
    )
    INSERT INTO result.unknown_line (run_id, trading_date, participant, charge, lacking)
    SELECT @run_id, line.trading_date, line.participant, line.charge, unsound.lacking
    FROM result.unknown_line AS unsound
    JOIN resting ON resting.trading_date = unsound.trading_date AND resting.total = unsound.lacking
    JOIN line ON line.charge = resting.charge AND line.trading_date = resting.trading_date
    WHERE unsound.run_id = @run_id AND unsound.participant = '' AND unsound.charge IN ('', line.charge)
        AND COALESCE(resting.participant, line.participant) = line.participant
    EXCEPT
    SELECT run_id, trading_date, participant, charge, lacking FROM result.unknown_line WHERE run_id = @run_id;

DECLARE @listed_codes nvarchar(402) = (SELECT listed_codes FROM inputs.billing WHERE run_id = @run_id);
DELETE FROM result.unknown_line
WHERE run_id = @run_id
    AND (REPLACE(@listed_codes, CONCAT(',', participant, ','), '') = @listed_codes OR charge NOT IN (
        SELECT declared.charge
        FROM rulebook.charge AS declared
        JOIN runs.calculation_in_use AS used ON used.calculation = declared.calculation
        WHERE used.run_id = @run_id AND used.gives_lines = 1));

DECLARE @rows int = (SELECT COUNT(*) FROM result.unknown_line WHERE run_id = @run_id);
EXEC runs.end_step @run_id, @rows;
