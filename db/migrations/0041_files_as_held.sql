-- Contracts by their terms, and mappings of the headings and words in a user's own files.
CREATE TABLE market.bilateral_contract (
    contract nvarchar(64) NOT NULL,
    participant nvarchar(64) NOT NULL,
    side varchar(40) NOT NULL,
    from_date date NOT NULL,
    to_date date NULL,
    profile varchar(40) NOT NULL,
    mw decimal(12, 6) NOT NULL,
    counterparty nvarchar(64) NULL,
    price decimal(12, 6) NULL,
    load_id int NOT NULL,
    source_line int NOT NULL,
    retired_load_id int NULL
);

CREATE TABLE market.mapping (
    mapping nvarchar(64) NOT NULL,
    mapped_kind nvarchar(64) NOT NULL,
    mapped_column nvarchar(64) NOT NULL,
    heading nvarchar(400) NULL,
    constant nvarchar(400) NULL,
    factor decimal(18, 9) NULL,
    load_id int NOT NULL,
    source_line int NOT NULL,
    retired_load_id int NULL
);

CREATE TABLE market.mapping_word (
    mapping nvarchar(64) NOT NULL,
    mapped_column nvarchar(64) NOT NULL,
    their_word nvarchar(64) NOT NULL,
    our_word nvarchar(400) NOT NULL,
    load_id int NOT NULL,
    source_line int NOT NULL,
    retired_load_id int NULL
);
