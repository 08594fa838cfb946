-- Each warning that money may be wrong, on each line that it reaches. One of a doubtful value has that value's place.
CREATE TABLE ops.line_warning (
    run_id int NOT NULL,
    participant nvarchar(64) NOT NULL,
    charge varchar(40) NOT NULL,
    warning varchar(400) NOT NULL,
    subject nvarchar(64) NOT NULL,
    acknowledgement_id int NULL, -- the one that made it a mere note before the run began
    load_id int NULL,
    source_line int NULL,
    doubted_date date NULL,
    interval_number smallint NULL,
    doubted_value decimal(28, 9) NULL
);

-- Those warnings on their way to the lines. It is working, and is empty between runs. A null participant or charge
-- stands for all. A doubtful value of the week's own days reaches only the lines that have an amount at its time.
CREATE TABLE ops.warning_piece (
    run_id int NOT NULL,
    calculation varchar(40) NULL,
    participant nvarchar(64) NULL,
    charge varchar(40) NULL,
    warning varchar(400) NOT NULL,
    subject nvarchar(64) NOT NULL,
    load_id int NULL,
    source_line int NULL,
    doubted_date date NULL,
    interval_number smallint NULL,
    doubted_value decimal(28, 9) NULL,
    from_date date NULL,
    to_date date NULL,
    only_interval smallint NULL
);

CREATE TABLE ops.acknowledgement (
    acknowledgement_id int NOT NULL PRIMARY KEY,
    warning varchar(400) NOT NULL,
    subject nvarchar(64) NOT NULL,
    reason nvarchar(1000) NOT NULL,
    recorded_by nvarchar(128) NOT NULL,
    recorded_at datetime2 NOT NULL,
    revoked_by nvarchar(128) NULL,
    revoked_at datetime2 NULL
);

-- Why a job's run was kept as a trial. A row goes when it is acknowledged, or the period is run again.
CREATE TABLE ops.run_hold (
    run_id int NOT NULL,
    warning varchar(400) NOT NULL,
    subject nvarchar(64) NOT NULL
);

-- Null where the warning bears on all the charges of its calculation. Otherwise its lines are in ops.line_warning.
ALTER TABLE ops.run_warning ADD is_serious bit NULL;
