-- The values of each subject that has one large enough to doubt. It is working, and is empty between searches.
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
