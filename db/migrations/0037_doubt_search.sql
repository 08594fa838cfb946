-- The values of each subject whose range is wide enough to doubt. It is working, and is empty between searches.
CREATE TABLE ops.doubt_value (
    run_id int NOT NULL,
    kind varchar(40) NOT NULL,
    figure varchar(40) NOT NULL,
    series nvarchar(400) NOT NULL,
    subject nvarchar(64) NULL,
    category varchar(40) NULL,
    first_date date NULL,
    last_date date NULL,
    interval_number smallint NULL,
    stated_value decimal(28, 9) NULL,
    load_id int NOT NULL,
    source_line int NOT NULL
);

-- A screen says why each subject is suspect, so that a search looks into that alone.
DROP TABLE ops.doubt_subject;
CREATE TABLE ops.doubt_subject (
    run_id int NOT NULL,
    kind varchar(40) NOT NULL,
    subject nvarchar(64) NOT NULL,
    has_odd_code bit NOT NULL,
    has_odd_range bit NOT NULL,
    is_above_limit bit NOT NULL
);

ALTER TABLE ops.doubt_piece ADD doubted_rows int NULL; -- null where the piece stands for one row
