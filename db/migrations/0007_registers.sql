-- The registers, versioned as the other facts are.

-- Clause 6.3B.1B
CREATE TABLE market.standing_stem_pair (
    participant nvarchar(64) NOT NULL,
    from_date date NOT NULL,
    interval_number smallint NOT NULL,
    pair_number int NOT NULL,
    price decimal(12, 6) NOT NULL,
    quantity_mwh decimal(12, 6) NOT NULL,
    load_id int NOT NULL,
    source_line int NOT NULL,
    retired_load_id int NULL
);

CREATE TABLE market.standing_stem_fuel (
    participant nvarchar(64) NOT NULL,
    from_date date NOT NULL,
    facility nvarchar(64) NOT NULL,
    declaration varchar(40) NOT NULL,
    fuel varchar(40) NOT NULL,
    load_id int NOT NULL,
    source_line int NOT NULL,
    retired_load_id int NULL
);

CREATE TABLE market.supply_capability (
    trading_date date NOT NULL,
    interval_number smallint NOT NULL,
    participant nvarchar(64) NOT NULL,
    maximum_supply_capability_mwh decimal(12, 6) NULL,
    converted bit NOT NULL,
    load_id int NOT NULL,
    source_line int NOT NULL,
    retired_load_id int NULL
);

-- Clause 2.27.1A
CREATE TABLE market.loss_factor_request (
    request nvarchar(64) NOT NULL,
    participant nvarchar(64) NOT NULL,
    connection_point nvarchar(64) NOT NULL,
    requested_date date NOT NULL,
    obtaining_access bit NOT NULL,
    facility nvarchar(64) NULL,
    has_loss_factor bit NOT NULL,
    load_id int NOT NULL,
    source_line int NOT NULL,
    retired_load_id int NULL
);

-- Clause 2.27.2(c)
CREATE TABLE market.loss_factor_basis (
    connection_point nvarchar(64) NOT NULL,
    determined_date date NOT NULL,
    connection_type varchar(40) NOT NULL,
    data_source varchar(40) NOT NULL,
    months_of_data int NULL,
    network_operator_agreed bit NOT NULL,
    imo_agreed bit NOT NULL,
    load_flow_package nvarchar(400) NULL,
    load_id int NOT NULL,
    source_line int NOT NULL,
    retired_load_id int NULL
);

-- Clause 3.19.2(b)iii
CREATE TABLE market.outage_request (
    request nvarchar(64) NOT NULL,
    facility nvarchar(64) NOT NULL,
    trading_date date NOT NULL,
    starts_at datetime2 NOT NULL,
    ends_at datetime2 NOT NULL,
    load_id int NOT NULL,
    source_line int NOT NULL,
    retired_load_id int NULL
);

-- Clause 3.11.8E
CREATE TABLE market.ancillary_contract (
    contract nvarchar(64) NOT NULL,
    provider nvarchar(64) NOT NULL,
    entered_date date NOT NULL,
    under_clause_3_11_8 bit NOT NULL,
    pays_for_energy bit NOT NULL,
    availability_basis varchar(40) NOT NULL,
    proportion decimal(16, 15) NULL,
    load_id int NOT NULL,
    source_line int NOT NULL,
    retired_load_id int NULL
);

-- Clause 2.13.8
CREATE TABLE market.alleged_breach (
    breach nvarchar(64) NOT NULL,
    aware_date date NOT NULL,
    accused nvarchar(64) NOT NULL,
    clause_breached nvarchar(400) NOT NULL,
    description nvarchar(400) NULL,
    notified_date date NULL,
    notified_party varchar(40) NULL,
    load_id int NOT NULL,
    source_line int NOT NULL,
    retired_load_id int NULL
);

-- Clause 4.16.4(e)-(g)
CREATE TABLE market.price_review (
    review_date date NOT NULL,
    item nvarchar(64) NOT NULL,
    assessed_value decimal(15, 4) NULL,
    note nvarchar(400) NULL,
    load_id int NOT NULL,
    source_line int NOT NULL,
    retired_load_id int NULL
);
