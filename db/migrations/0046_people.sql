-- Who may sign in, their tokens, and every change to an account.
CREATE SCHEMA people AUTHORIZATION dbo;
GO

-- Whoever signs in to the pages. A name stays with its person for good, since the ledger records it.
CREATE TABLE people.person (
    person_name nvarchar(100) NOT NULL PRIMARY KEY, -- in lower case
    role_name varchar(20) NOT NULL
        CONSTRAINT ck_role_name CHECK (role_name IN ('reader', 'analyst', 'approver', 'administrator')),
    password_hash varchar(400) NULL,
    provider_subject nvarchar(800) NULL, -- who an OpenID Connect provider says that it is
    security_stamp varchar(64) NOT NULL, -- a new one ends every sign-in
    failed_sign_ins int NOT NULL,
    locked_until datetime2 NULL,
    is_disabled int NOT NULL
);

-- A token reads tables as CSV. Only its hash is kept, and a person has one at most.
CREATE TABLE people.token (
    person_name nvarchar(100) NOT NULL PRIMARY KEY,
    token_hash varchar(64) NOT NULL,
    expiry_date date NOT NULL
);

-- What was done to each account, and by whom. It is only ever added to.
CREATE TABLE people.account_change (
    change_id int NOT NULL PRIMARY KEY,
    person_name nvarchar(100) NOT NULL,
    what_changed varchar(80) NOT NULL,
    author nvarchar(128) NOT NULL,
    recorded_at datetime2 NOT NULL
);
