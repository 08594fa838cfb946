-- Keeps an account's failed sign-ins, and its lock-out if it has one. It touches nothing else, so a sign-in that
-- overlaps a change to the account cannot undo it.
CREATE OR ALTER PROCEDURE people.count_failures
    @person_name nvarchar(100), @failed_sign_ins int, @locked_until varchar(20)
AS
SET NOCOUNT ON;

UPDATE people.person
SET failed_sign_ins = @failed_sign_ins, locked_until = CAST(@locked_until AS datetime2)
WHERE person_name = @person_name;
