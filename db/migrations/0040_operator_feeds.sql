-- What the operator publishes in its feeds, and the record of what was fetched.
CREATE TABLE market.uplift_price (
    trading_date date NOT NULL,
    dispatch_interval smallint NOT NULL,
    interval_number smallint NOT NULL,
    facility nvarchar(64) NOT NULL,
    uplift_price decimal(12, 6) NULL,
    mispriced bit NOT NULL,
    load_id int NOT NULL,
    source_line int NOT NULL,
    retired_load_id int NULL
);

CREATE TABLE market.facility_risk (
    trading_date date NOT NULL,
    dispatch_interval smallint NOT NULL,
    interval_number smallint NOT NULL,
    facility nvarchar(64) NOT NULL,
    risk_mw decimal(12, 6) NULL,
    load_id int NOT NULL,
    source_line int NOT NULL,
    retired_load_id int NULL
);

CREATE TABLE market.performance_factor (
    trading_date date NOT NULL,
    dispatch_interval smallint NOT NULL,
    interval_number smallint NOT NULL,
    facility nvarchar(64) NOT NULL,
    service varchar(40) NOT NULL,
    performance_factor decimal(9, 6) NULL,
    load_id int NOT NULL,
    source_line int NOT NULL,
    retired_load_id int NULL
);

CREATE TABLE market.fcess_uplift_share (
    trading_date date NOT NULL,
    dispatch_interval smallint NOT NULL,
    interval_number smallint NOT NULL,
    facility nvarchar(64) NOT NULL,
    service varchar(40) NOT NULL,
    uplift_share decimal(18, 8) NULL,
    load_id int NOT NULL,
    source_line int NOT NULL,
    retired_load_id int NULL
);

CREATE TABLE market.dispatch_obligation (
    trading_date date NOT NULL,
    dispatch_interval smallint NOT NULL,
    interval_number smallint NOT NULL,
    facility nvarchar(64) NOT NULL,
    rcoq_mw decimal(12, 6) NULL,
    storage_rcoq_mw decimal(12, 6) NULL,
    load_id int NOT NULL,
    source_line int NOT NULL,
    retired_load_id int NULL
);

CREATE TABLE market.service_requirement (
    trading_date date NOT NULL,
    dispatch_interval smallint NOT NULL,
    interval_number smallint NOT NULL,
    service varchar(40) NOT NULL,
    requirement decimal(14, 6) NULL,
    load_id int NOT NULL,
    source_line int NOT NULL,
    retired_load_id int NULL
);

CREATE TABLE market.sent_out (
    trading_date date NOT NULL,
    interval_number smallint NOT NULL,
    sent_out_mwh decimal(12, 6) NULL,
    load_id int NOT NULL,
    source_line int NOT NULL,
    retired_load_id int NULL
);

CREATE TABLE market.capacity_price (
    capacity_year int NOT NULL,
    standard_price decimal(13, 6) NULL,
    transitional_floor decimal(13, 6) NULL,
    transitional_ceiling decimal(13, 6) NULL,
    load_id int NOT NULL,
    source_line int NOT NULL,
    retired_load_id int NULL
);

CREATE TABLE market.published_loss_factor (
    facility nvarchar(64) NOT NULL,
    from_date date NOT NULL,
    loss_factor decimal(9, 8) NULL,
    to_date date NULL,
    transmission_loss_factor decimal(9, 8) NULL,
    distribution_loss_factor decimal(9, 8) NULL,
    load_id int NOT NULL,
    source_line int NOT NULL,
    retired_load_id int NULL
);

CREATE TABLE market.outage_register (
    outage_number nvarchar(64) NOT NULL,
    outage_version int NOT NULL,
    facility nvarchar(64) NOT NULL,
    outage_type nvarchar(64) NOT NULL,
    status nvarchar(64) NOT NULL,
    first_start datetime2 NOT NULL,
    last_start datetime2 NULL,
    submitted_at datetime2 NULL,
    remaining_mw decimal(12, 6) NULL,
    from_date date NOT NULL,
    from_dispatch_interval smallint NOT NULL,
    to_date date NULL,
    to_dispatch_interval smallint NULL,
    load_id int NOT NULL,
    source_line int NOT NULL,
    retired_load_id int NULL
);

-- A blank factor is stored as 1, and only a blank gives way to the operator's. Null in the rows of earlier releases.
ALTER TABLE market.enablement ADD is_factor_stated bit NULL;

-- When the operator extracted the file, in market time, where the file says.
ALTER TABLE ops.file_load ADD extracted_at datetime2 NULL;

-- The name of the operator's layout that the file had. Null for one of our own.
ALTER TABLE ops.file_load ADD layout varchar(60) NULL;

-- The days that have been loaded from the latest version that was seen of each of the site's files.
CREATE TABLE ops.fetched_file (
    address nvarchar(1000) NOT NULL,
    feed varchar(40) NOT NULL,
    site_version nvarchar(400) NOT NULL,
    first_date date NOT NULL,
    last_date date NOT NULL,
    load_id int NOT NULL, -- the latest at the time
    fetched_at datetime2 NOT NULL
);

-- Whether the market schedule's contingency columns are swapped. Null where no requirement can tell.
CREATE TABLE ops.run_schedule_day (
    run_id int NOT NULL,
    trading_date date NOT NULL,
    is_swapped bit NULL
);

-- The storage credits that a scope infers from the operator's obligations.
CREATE TABLE ops.run_storage_credit (
    run_id int NOT NULL,
    capacity_year int NOT NULL,
    facility nvarchar(64) NOT NULL,
    storage_credits_mw decimal(12, 6) NOT NULL
);

CREATE TABLE result.derived_outage (
    run_id int NOT NULL,
    trading_date date NOT NULL,
    interval_number smallint NOT NULL,
    facility nvarchar(64) NOT NULL,
    outage_mw decimal(12, 6) NOT NULL,
    unknown_dispatch_intervals int NOT NULL
);

-- A run whose peaks went by demand would now go by sent-out generation.
INSERT INTO ops.run_dependency (run_id, calculation, kind, from_date, to_date, interval_number, subject, category)
SELECT run_id, calculation, 'sent-out', from_date, to_date, interval_number, subject, category
FROM ops.run_dependency
WHERE kind = 'system-demand';
