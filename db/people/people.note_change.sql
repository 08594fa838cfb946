-- Records what was done to an account.
CREATE OR ALTER PROCEDURE people.note_change
    @person_name nvarchar(100), @what_changed varchar(80), @author nvarchar(128)
AS
SET NOCOUNT ON;

INSERT INTO people.account_change (change_id, person_name, what_changed, author, recorded_at)
SELECT COALESCE(MAX(change_id), 0) + 1, @person_name, @what_changed, @author, SYSUTCDATETIME()
FROM people.account_change;
