-- Adds an account, or replaces what is kept of it. The caller holds a transaction.
CREATE OR ALTER PROCEDURE people.save_person
    @person_name nvarchar(100), @role_name varchar(20), @password_hash varchar(400), @provider_subject nvarchar(800),
    @security_stamp varchar(64), @is_disabled int
AS
SET NOCOUNT ON;

UPDATE people.person
SET role_name = @role_name, password_hash = @password_hash, security_stamp = @security_stamp,
    is_disabled = @is_disabled
WHERE person_name = @person_name;

IF NOT EXISTS (SELECT 1 FROM people.person WHERE person_name = @person_name)
    INSERT INTO people.person (
        person_name, role_name, password_hash, provider_subject, security_stamp, failed_sign_ins, is_disabled)
    VALUES (@person_name, @role_name, @password_hash, @provider_subject, @security_stamp, 0, @is_disabled);
