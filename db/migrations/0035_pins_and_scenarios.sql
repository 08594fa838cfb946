-- A scope gains a type, and its pins become rows. Previews are left behind, and are made again after any upgrade.
SELECT * INTO staging.run_scope FROM ops.run_scope;
SELECT * INTO staging.run_day FROM ops.run_day;

DROP TABLE ops.run_scope;
DROP TABLE ops.run_day;
GO

-- What a calculation can see. A preview sees the current facts, and tells whether its period is ready. A replay
-- recomputes a run inside a transaction that is rolled back. Both have negative numbers.
CREATE TABLE ops.run_scope (
    run_id int NOT NULL,
    scope_type varchar(10) NOT NULL CONSTRAINT ck_scope_type CHECK (scope_type IN ('run', 'preview', 'replay')),
    trading_period varchar(10) NOT NULL,
    period_type varchar(5) NOT NULL,
    from_date date NOT NULL,
    to_date date NOT NULL,
    rules_date date NULL, -- null: each day is settled under its own rules
    allows_gaps bit NOT NULL,
    adjustment_number int NULL,
    adjusted_run_id int NULL, -- the run against which a named adjustment carries interest
    searched_load_id int NULL, -- the last load when a preview was searched for gaps
    scenario_id int NULL,
    is_unattended bit NULL, -- 1 for a job's run, which nobody is there to judge
    is_trimmed bit NULL -- 1 once the working of other participants has been deleted
);

-- The last load, and any scenario, that a scope sees of each group of kinds. A run pins them all alike. A replay moves
-- them one by one, to split a movement by cause.
CREATE TABLE ops.run_pin (
    run_id int NOT NULL,
    cause varchar(20) NOT NULL,
    load_id int NOT NULL,
    scenario_id int NULL,
    from_date date NOT NULL, -- the scope's days again, which spares every view of the inputs a join
    to_date date NOT NULL
);

CREATE TABLE ops.run_day (
    run_id int NOT NULL,
    span varchar(20) NOT NULL, -- 'period', or the name that a calculation gives to days that it looks back on
    trading_date date NOT NULL
);

-- Each pin on each of its scope's days, so that interval facts are reached by an equality on their date.
CREATE TABLE ops.pinned_day (
    run_id int NOT NULL,
    span varchar(20) NOT NULL,
    trading_date date NOT NULL,
    cause varchar(20) NOT NULL,
    load_id int NOT NULL
);

-- A name that has been dropped may be used again, by a new scenario.
CREATE TABLE ops.scenario (
    scenario_id int NOT NULL PRIMARY KEY,
    scenario nvarchar(64) NOT NULL,
    created_by nvarchar(128) NOT NULL,
    created_at datetime2 NOT NULL,
    dropped_at datetime2 NULL
);

-- A scenario's rows lie in the tables of facts, each retired by its own load, so that it is never a fact. This says
-- which of them the scenario gives for each key, from one load until another. A kind's key columns take the key
-- columns here in order of type.
CREATE TABLE ops.scenario_key (
    scenario_id int NOT NULL,
    kind varchar(40) NOT NULL,
    key_date date NULL,
    key_number_1 int NULL,
    key_number_2 int NULL,
    key_text_1 nvarchar(64) NULL,
    key_text_2 nvarchar(64) NULL,
    key_text_3 nvarchar(64) NULL,
    row_load_id int NOT NULL,
    load_id int NOT NULL,
    retired_load_id int NULL
);

-- The keys at which a scope sees a scenario's row, and the load of that row. Other scopes have none.
CREATE TABLE ops.run_overlay (
    run_id int NOT NULL,
    kind varchar(40) NOT NULL,
    key_date date NULL,
    key_number_1 int NULL,
    key_number_2 int NULL,
    key_text_1 nvarchar(64) NULL,
    key_text_2 nvarchar(64) NULL,
    key_text_3 nvarchar(64) NULL,
    load_id int NOT NULL
);

-- Null for a load of facts.
ALTER TABLE ops.file_load ADD scenario_id int NULL;
GO

INSERT INTO ops.run_scope (
    run_id, scope_type, trading_period, period_type, from_date, to_date, rules_date, allows_gaps,
    adjustment_number, adjusted_run_id)
SELECT
    run_id, 'run', trading_period, period_type, from_date, to_date, rules_date, allows_gaps,
    adjustment_number, adjusted_run_id
FROM staging.run_scope
WHERE run_id > 0;

INSERT INTO ops.run_pin (run_id, cause, load_id, from_date, to_date)
SELECT scope.run_id, pinned.cause, scope.other_load_id, scope.from_date, scope.to_date
FROM staging.run_scope AS scope
CROSS JOIN (VALUES ('prices'), ('outages'), ('generation'), ('meters'), ('other_inputs')) AS pinned (cause)
WHERE scope.run_id > 0;

INSERT INTO ops.run_day (run_id, span, trading_date)
SELECT run_id, span, trading_date FROM staging.run_day WHERE run_id > 0;

INSERT INTO ops.pinned_day (run_id, span, trading_date, cause, load_id)
SELECT run_day.run_id, run_day.span, run_day.trading_date, pin.cause, pin.load_id
FROM ops.run_day AS run_day
JOIN ops.run_pin AS pin ON pin.run_id = run_day.run_id;

DROP TABLE staging.run_scope;
DROP TABLE staging.run_day;
