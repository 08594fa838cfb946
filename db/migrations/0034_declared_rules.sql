-- Versions, parameters and caveats are declared in each folder, and become generated views. The tables that hang from a
-- version are made again without their key to it.
SELECT * INTO staging.reserve_block FROM rulebook.reserve_block;
SELECT * INTO staging.refund_multiplier FROM rulebook.refund_multiplier;
SELECT * INTO staging.dispatch_price FROM rulebook.dispatch_price;

DROP TABLE rulebook.reserve_block;
DROP TABLE rulebook.refund_multiplier;
DROP TABLE rulebook.dispatch_price;
DROP TABLE rulebook.rule_parameter;
DROP TABLE rulebook.rule_version;
DROP TABLE rulebook.caveat;
GO

CREATE TABLE rulebook.reserve_block (
    rule_version varchar(60) NOT NULL,
    block_number int NOT NULL,
    over_mw decimal(12, 6) NOT NULL,
    up_to_mw decimal(12, 6) NULL,
    size_mw decimal(12, 6) NOT NULL,
    PRIMARY KEY (rule_version, block_number)
);

CREATE TABLE rulebook.refund_multiplier (
    rule_version varchar(60) NOT NULL,
    month_number int NOT NULL,
    business_peak decimal(4, 2) NOT NULL,
    business_off_peak decimal(4, 2) NOT NULL,
    other_peak decimal(4, 2) NOT NULL,
    other_off_peak decimal(4, 2) NOT NULL,
    PRIMARY KEY (rule_version, month_number)
);

CREATE TABLE rulebook.dispatch_price (
    rule_version varchar(60) NOT NULL,
    purpose varchar(40) NOT NULL,
    price_basis varchar(40) NOT NULL,
    PRIMARY KEY (rule_version, purpose)
);

-- The runs that a version written since could move. Versions change only in an upgrade, which fills this again.
CREATE TABLE ops.amended_run (
    run_id int NOT NULL,
    calculation varchar(40) NOT NULL,
    rule_version varchar(60) NOT NULL,
    from_date date NOT NULL
);
GO

INSERT INTO rulebook.reserve_block SELECT * FROM staging.reserve_block;
INSERT INTO rulebook.refund_multiplier SELECT * FROM staging.refund_multiplier;
INSERT INTO rulebook.dispatch_price SELECT * FROM staging.dispatch_price;

DROP TABLE staging.reserve_block;
DROP TABLE staging.refund_multiplier;
DROP TABLE staging.dispatch_price;
