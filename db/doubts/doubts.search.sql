-- Fills ops.doubt_piece with what is doubtful in the scope of a run, or of some loads as run 0.
CREATE OR ALTER PROCEDURE doubts.search @run_id int
AS
SET NOCOUNT ON;
EXEC doubts.gather @run_id;

-- Until some code of a type is registered, none can be checked.
IF EXISTS (SELECT 1 FROM ops.doubt_code WHERE run_id = @run_id)
    DELETE FROM ops.doubt_code
    WHERE run_id = @run_id AND (
        code_type NOT IN (SELECT known.code_type FROM doubts.registered_code AS known)
        OR CONCAT(code_type, ' ', code) IN (
            SELECT CONCAT(known.code_type, ' ', known.code) FROM doubts.registered_code AS known)
        OR load_id < (SELECT MIN(scope.first_load_id) FROM ops.doubt_scope AS scope WHERE scope.run_id = @run_id));

IF EXISTS (SELECT 1 FROM ops.doubt_value WHERE run_id = @run_id)
    EXEC doubts.sift @run_id;

EXEC doubts.apply_checks @run_id;

-- The earlier loads' rows were read only to judge the new ones against.
DELETE FROM ops.doubt_piece
WHERE run_id = @run_id
    AND load_id < (SELECT MIN(scope.first_load_id) FROM ops.doubt_scope AS scope WHERE scope.run_id = @run_id);
