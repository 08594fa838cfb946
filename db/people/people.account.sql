-- Each person, with their token if they have one.
CREATE OR ALTER VIEW people.account AS
SELECT
    person.person_name, person.role_name, person.password_hash, person.provider_subject, person.security_stamp,
    person.failed_sign_ins, person.locked_until, person.is_disabled, token.token_hash, token.expiry_date
FROM people.person AS person
LEFT JOIN people.token AS token ON token.person_name = person.person_name;
