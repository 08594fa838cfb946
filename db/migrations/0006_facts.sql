-- One table for each kind of input file. A row's values never change and no row is deleted: it carries the load
-- and line it came from, and is stamped once with the load that superseded or withdrew it. The facts as at load N
-- are therefore a plain filter. A null measurement is missing, never 0.
-- The loader enforces the keys, because a key here makes an embedded load six times slower; db/server adds indexes.
CREATE TABLE market.facility (
    facility nvarchar(64) NOT NULL,
    from_date date NOT NULL,
    participant nvarchar(64) NOT NULL,
    facility_type varchar(40) NOT NULL,
    to_date date NULL,
    commissioned_date date NULL,
    load_id int NOT NULL,
    source_line int NOT NULL,
    retired_load_id int NULL
);

CREATE TABLE market.capacity_credit (
    facility nvarchar(64) NOT NULL,
    capacity_year int NOT NULL,
    capacity_credits_mw decimal(12, 6) NULL,
    special_price decimal(13, 6) NULL,
    load_id int NOT NULL,
    source_line int NOT NULL,
    retired_load_id int NULL
);

CREATE TABLE market.capacity_year (
    capacity_year int NOT NULL,
    reserve_capacity_price decimal(13, 6) NULL,
    max_reserve_capacity_price decimal(13, 6) NULL,
    requirement_mw decimal(12, 6) NULL,
    peak_demand_mw decimal(12, 6) NULL,
    load_id int NOT NULL,
    source_line int NOT NULL,
    retired_load_id int NULL
);

CREATE TABLE market.loss_factor (
    facility nvarchar(64) NOT NULL,
    from_date date NOT NULL,
    loss_factor decimal(7, 6) NULL,
    to_date date NULL,
    load_id int NOT NULL,
    source_line int NOT NULL,
    retired_load_id int NULL
);

CREATE TABLE market.holiday (
    holiday_date date NOT NULL,
    name nvarchar(400) NULL,
    is_holiday bit NOT NULL,
    load_id int NOT NULL,
    source_line int NOT NULL,
    retired_load_id int NULL
);

CREATE TABLE market.setting (
    setting varchar(40) NOT NULL,
    value varchar(40) NOT NULL,
    load_id int NOT NULL,
    source_line int NOT NULL,
    retired_load_id int NULL
);

CREATE TABLE market.price (
    trading_date date NOT NULL,
    interval_number smallint NOT NULL,
    mcap decimal(12, 6) NULL,
    load_id int NOT NULL,
    source_line int NOT NULL,
    retired_load_id int NULL
);

CREATE TABLE market.generation (
    trading_date date NOT NULL,
    interval_number smallint NOT NULL,
    facility nvarchar(64) NOT NULL,
    sent_out_mwh decimal(12, 6) NULL,
    synchronised bit NOT NULL,
    load_id int NOT NULL,
    source_line int NOT NULL,
    retired_load_id int NULL
);

CREATE TABLE market.outage (
    trading_date date NOT NULL,
    interval_number smallint NOT NULL,
    facility nvarchar(64) NOT NULL,
    outage_type nvarchar(64) NOT NULL,
    outage_mw decimal(12, 6) NULL,
    load_id int NOT NULL,
    source_line int NOT NULL,
    retired_load_id int NULL
);

CREATE TABLE market.obligation (
    trading_date date NOT NULL,
    interval_number smallint NOT NULL,
    facility nvarchar(64) NOT NULL,
    rcoq_mw decimal(12, 6) NULL,
    load_id int NOT NULL,
    source_line int NOT NULL,
    retired_load_id int NULL
);

CREATE TABLE market.stem_position (
    trading_date date NOT NULL,
    interval_number smallint NOT NULL,
    participant nvarchar(64) NOT NULL,
    capa_mw decimal(12, 6) NULL,
    dsq_mw decimal(12, 6) NULL,
    msq_mw decimal(12, 6) NULL,
    load_id int NOT NULL,
    source_line int NOT NULL,
    retired_load_id int NULL
);

CREATE TABLE market.ancillary_parameter (
    trading_month varchar(7) NOT NULL,
    margin_peak decimal(7, 6) NULL,
    margin_off_peak decimal(7, 6) NULL,
    capacity_r_peak_mw decimal(12, 6) NULL,
    capacity_r_off_peak_mw decimal(12, 6) NULL,
    lfr_mw decimal(12, 6) NULL,
    load_id int NOT NULL,
    source_line int NOT NULL,
    retired_load_id int NULL
);

CREATE TABLE market.provider_reserve (
    trading_date date NOT NULL,
    interval_number smallint NOT NULL,
    provider nvarchar(64) NOT NULL,
    spinning_reserve_mw decimal(12, 6) NULL,
    load_id int NOT NULL,
    source_line int NOT NULL,
    retired_load_id int NULL
);

CREATE TABLE market.provider_payment (
    trading_month varchar(7) NOT NULL,
    provider nvarchar(64) NOT NULL,
    spinning_reserve_payment decimal(15, 4) NULL,
    load_following_payment decimal(15, 4) NULL,
    load_id int NOT NULL,
    source_line int NOT NULL,
    retired_load_id int NULL
);

CREATE TABLE market.reserve_share (
    trading_date date NOT NULL,
    interval_number smallint NOT NULL,
    participant nvarchar(64) NOT NULL,
    reserve_share decimal(16, 15) NULL,
    load_id int NOT NULL,
    source_line int NOT NULL,
    retired_load_id int NULL
);

CREATE TABLE market.dispatch_instruction (
    trading_date date NOT NULL,
    interval_number smallint NOT NULL,
    facility nvarchar(64) NOT NULL,
    revision int NOT NULL,
    purpose varchar(40) NOT NULL,
    qualifying_mwh decimal(12, 6) NULL,
    resource_plan_mwh decimal(12, 6) NULL,
    balancing_support_mwh decimal(12, 6) NOT NULL,
    network_control_mwh decimal(12, 6) NOT NULL,
    applicable_price decimal(12, 6) NULL,
    contracted_price decimal(12, 6) NULL,
    exempt bit NOT NULL,
    load_id int NOT NULL,
    source_line int NOT NULL,
    retired_load_id int NULL
);

CREATE TABLE market.curtailment (
    trading_date date NOT NULL,
    interval_number smallint NOT NULL,
    facility nvarchar(64) NOT NULL,
    instructed_mwh decimal(12, 6) NULL,
    estimated_reduction_mwh decimal(12, 6) NULL,
    resource_plan_mwh decimal(12, 6) NULL,
    load_id int NOT NULL,
    source_line int NOT NULL,
    retired_load_id int NULL
);

CREATE TABLE market.compensation (
    trading_month varchar(7) NOT NULL,
    participant nvarchar(64) NOT NULL,
    commitment_compensation decimal(15, 4) NULL,
    outage_compensation decimal(15, 4) NULL,
    load_id int NOT NULL,
    source_line int NOT NULL,
    retired_load_id int NULL
);

CREATE TABLE market.consumption_share (
    trading_month varchar(7) NOT NULL,
    participant nvarchar(64) NOT NULL,
    consumption_share decimal(16, 15) NULL,
    load_id int NOT NULL,
    source_line int NOT NULL,
    retired_load_id int NULL
);

CREATE TABLE market.meter (
    meter nvarchar(64) NOT NULL,
    from_date date NOT NULL,
    participant nvarchar(64) NOT NULL,
    load_class varchar(40) NOT NULL,
    to_date date NULL,
    loss_factor decimal(7, 6) NOT NULL,
    from_notional bit NOT NULL,
    load_id int NOT NULL,
    source_line int NOT NULL,
    retired_load_id int NULL
);

-- NEM12 can revise one side of a reading alone, so exported energy keeps a quality of its own.
CREATE TABLE market.meter_reading (
    trading_date date NOT NULL,
    interval_number smallint NOT NULL,
    meter nvarchar(64) NOT NULL,
    consumed_mwh decimal(15, 9) NULL,
    generated_mwh decimal(15, 9) NOT NULL,
    quality nvarchar(64) NULL,
    generated_quality nvarchar(64) NULL,
    load_id int NOT NULL,
    source_line int NOT NULL,
    retired_load_id int NULL
);

CREATE TABLE market.system_demand (
    trading_date date NOT NULL,
    interval_number smallint NOT NULL,
    demand_mw decimal(12, 6) NULL,
    load_id int NOT NULL,
    source_line int NOT NULL,
    retired_load_id int NULL
);

CREATE TABLE market.peak_interval (
    trading_month varchar(7) NOT NULL,
    peak_set varchar(40) NOT NULL,
    trading_date date NOT NULL,
    interval_number smallint NOT NULL,
    load_id int NOT NULL,
    source_line int NOT NULL,
    retired_load_id int NULL
);

CREATE TABLE market.intermittent_load (
    trading_month varchar(7) NOT NULL,
    meter nvarchar(64) NOT NULL,
    iilrcr_mw decimal(12, 6) NULL,
    load_id int NOT NULL,
    source_line int NOT NULL,
    retired_load_id int NULL
);

CREATE TABLE market.demand_side_management (
    trading_month varchar(7) NOT NULL,
    participant nvarchar(64) NOT NULL,
    dsm_mw decimal(12, 6) NULL,
    load_id int NOT NULL,
    source_line int NOT NULL,
    retired_load_id int NULL
);

CREATE TABLE market.monthly_requirement (
    trading_month varchar(7) NOT NULL,
    requirement_mw decimal(12, 6) NULL,
    peak_demand_mw decimal(12, 6) NULL,
    load_id int NOT NULL,
    source_line int NOT NULL,
    retired_load_id int NULL
);

CREATE TABLE market.ircr_ratio (
    trading_month varchar(7) NOT NULL,
    ntdl_ratio decimal(18, 15) NULL,
    tdl_ratio decimal(18, 15) NULL,
    total_ratio decimal(18, 15) NULL,
    load_id int NOT NULL,
    source_line int NOT NULL,
    retired_load_id int NULL
);

CREATE TABLE market.operator_statement (
    trading_month varchar(7) NOT NULL,
    participant nvarchar(64) NOT NULL,
    charge varchar(40) NOT NULL,
    amount decimal(18, 2) NOT NULL,
    load_id int NOT NULL,
    source_line int NOT NULL,
    retired_load_id int NULL
);
