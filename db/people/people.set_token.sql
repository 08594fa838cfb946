-- Replaces a person's token, or with a null @token_hash takes it away.
CREATE OR ALTER PROCEDURE people.set_token @person_name nvarchar(100), @token_hash varchar(64), @expiry_date date
AS
SET NOCOUNT ON;

DELETE FROM people.token WHERE person_name = @person_name;

IF @token_hash IS NOT NULL
    INSERT INTO people.token (person_name, token_hash, expiry_date) VALUES (@person_name, @token_hash, @expiry_date);
