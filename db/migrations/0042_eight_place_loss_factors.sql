-- A Loss Factor may be the product of two of four places. No engine widens a column as the others do, so each table
-- is copied. No value changes.
CREATE TABLE staging.loss_factor (
    facility nvarchar(64) NOT NULL,
    from_date date NOT NULL,
    loss_factor decimal(7, 6) NULL,
    to_date date NULL,
    load_id int NOT NULL,
    source_line int NOT NULL,
    retired_load_id int NULL
);
GO
INSERT INTO staging.loss_factor
SELECT
    facility, from_date, loss_factor, to_date, load_id, source_line, retired_load_id
FROM market.loss_factor;
DROP TABLE market.loss_factor;
GO
CREATE TABLE market.loss_factor (
    facility nvarchar(64) NOT NULL,
    from_date date NOT NULL,
    loss_factor decimal(9, 8) NULL,
    to_date date NULL,
    load_id int NOT NULL,
    source_line int NOT NULL,
    retired_load_id int NULL,
    transmission_loss_factor decimal(9, 8) NULL,
    distribution_loss_factor decimal(9, 8) NULL
);
GO
INSERT INTO market.loss_factor (
    facility, from_date, loss_factor, to_date, load_id, source_line, retired_load_id)
SELECT * FROM staging.loss_factor;
DROP TABLE staging.loss_factor;
GO

CREATE TABLE staging.meter (
    meter nvarchar(64) NOT NULL,
    from_date date NOT NULL,
    participant nvarchar(64) NOT NULL,
    load_class varchar(40) NOT NULL,
    to_date date NULL,
    loss_factor decimal(7, 6) NOT NULL,
    from_notional bit NOT NULL,
    load_id int NOT NULL,
    source_line int NOT NULL,
    retired_load_id int NULL,
    facility nvarchar(64) NULL
);
GO
INSERT INTO staging.meter
SELECT
    meter, from_date, participant, load_class, to_date, loss_factor, from_notional, load_id, source_line,
    retired_load_id, facility
FROM market.meter;
DROP TABLE market.meter;
GO
CREATE TABLE market.meter (
    meter nvarchar(64) NOT NULL,
    from_date date NOT NULL,
    participant nvarchar(64) NOT NULL,
    load_class varchar(40) NOT NULL,
    to_date date NULL,
    loss_factor decimal(9, 8) NOT NULL,
    from_notional bit NOT NULL,
    load_id int NOT NULL,
    source_line int NOT NULL,
    retired_load_id int NULL,
    facility nvarchar(64) NULL,
    customer nvarchar(400) NULL,
    transmission_loss_factor decimal(9, 8) NULL,
    distribution_loss_factor decimal(9, 8) NULL
);
GO
INSERT INTO market.meter (
    meter, from_date, participant, load_class, to_date, loss_factor, from_notional, load_id, source_line,
    retired_load_id, facility)
SELECT * FROM staging.meter;
DROP TABLE staging.meter;
GO

CREATE TABLE staging.run_facility (
    run_id int NOT NULL,
    trading_date date NOT NULL,
    facility nvarchar(64) NOT NULL,
    participant nvarchar(64) NOT NULL,
    facility_type varchar(40) NOT NULL,
    is_metered bit NOT NULL,
    is_dispatched bit NOT NULL,
    is_operating bit NOT NULL,
    loss_factor decimal(7, 6) NULL,
    is_from_register bit NOT NULL
);
GO
INSERT INTO staging.run_facility
SELECT
    run_id, trading_date, facility, participant, facility_type, is_metered, is_dispatched, is_operating,
    loss_factor, is_from_register
FROM ops.run_facility;
DROP TABLE ops.run_facility;
GO
CREATE TABLE ops.run_facility (
    run_id int NOT NULL,
    trading_date date NOT NULL,
    facility nvarchar(64) NOT NULL,
    participant nvarchar(64) NOT NULL,
    facility_type varchar(40) NOT NULL,
    is_metered bit NOT NULL,
    is_dispatched bit NOT NULL,
    is_operating bit NOT NULL,
    loss_factor decimal(9, 8) NULL,
    is_from_register bit NOT NULL
);
GO
INSERT INTO ops.run_facility (
    run_id, trading_date, facility, participant, facility_type, is_metered, is_dispatched, is_operating,
    loss_factor, is_from_register)
SELECT * FROM staging.run_facility;
DROP TABLE staging.run_facility;
GO

CREATE TABLE staging.metered_schedule (
    run_id int NOT NULL,
    trading_date date NOT NULL,
    interval_number smallint NOT NULL,
    facility nvarchar(64) NOT NULL,
    participant nvarchar(64) NOT NULL,
    sent_out_mwh decimal(18, 9) NOT NULL,
    metered_mwh decimal(24, 15) NOT NULL,
    source varchar(20) NULL,
    facility_type varchar(40) NOT NULL,
    loss_factor decimal(7, 6) NOT NULL
);
GO
INSERT INTO staging.metered_schedule
SELECT
    run_id, trading_date, interval_number, facility, participant, sent_out_mwh, metered_mwh, source, facility_type,
    loss_factor
FROM result.metered_schedule;
DROP TABLE result.metered_schedule;
GO
CREATE TABLE result.metered_schedule (
    run_id int NOT NULL,
    trading_date date NOT NULL,
    interval_number smallint NOT NULL,
    facility nvarchar(64) NOT NULL,
    participant nvarchar(64) NOT NULL,
    sent_out_mwh decimal(18, 9) NOT NULL,
    metered_mwh decimal(24, 15) NOT NULL,
    source varchar(20) NULL,
    facility_type varchar(40) NOT NULL,
    loss_factor decimal(9, 8) NOT NULL
);
GO
INSERT INTO result.metered_schedule (
    run_id, trading_date, interval_number, facility, participant, sent_out_mwh, metered_mwh, source, facility_type,
    loss_factor)
SELECT * FROM staging.metered_schedule;
DROP TABLE staging.metered_schedule;
GO

CREATE TABLE staging.enablement_loss (
    run_id int NOT NULL,
    trading_date date NOT NULL,
    interval_number smallint NOT NULL,
    dispatch_interval smallint NOT NULL,
    facility nvarchar(64) NOT NULL,
    participant nvarchar(64) NOT NULL,
    service varchar(40) NOT NULL,
    loss_factor decimal(7, 6) NULL,
    enablement_minimum_mw decimal(12, 6) NOT NULL,
    minimum_offer_price decimal(12, 6) NULL,
    energy_price decimal(12, 6) NULL,
    enablement_loss decimal(24, 12) NULL
);
GO
INSERT INTO staging.enablement_loss
SELECT
    run_id, trading_date, interval_number, dispatch_interval, facility, participant, service, loss_factor,
    enablement_minimum_mw, minimum_offer_price, energy_price, enablement_loss
FROM result.enablement_loss;
DROP TABLE result.enablement_loss;
GO
CREATE TABLE result.enablement_loss (
    run_id int NOT NULL,
    trading_date date NOT NULL,
    interval_number smallint NOT NULL,
    dispatch_interval smallint NOT NULL,
    facility nvarchar(64) NOT NULL,
    participant nvarchar(64) NOT NULL,
    service varchar(40) NOT NULL,
    loss_factor decimal(9, 8) NULL,
    enablement_minimum_mw decimal(12, 6) NOT NULL,
    minimum_offer_price decimal(12, 6) NULL,
    energy_price decimal(12, 6) NULL,
    enablement_loss decimal(24, 12) NULL
);
GO
INSERT INTO result.enablement_loss (
    run_id, trading_date, interval_number, dispatch_interval, facility, participant, service, loss_factor,
    enablement_minimum_mw, minimum_offer_price, energy_price, enablement_loss)
SELECT * FROM staging.enablement_loss;
DROP TABLE staging.enablement_loss;
GO

CREATE TABLE staging.dispatch_payment (
    run_id int NOT NULL,
    trading_date date NOT NULL,
    interval_number smallint NOT NULL,
    participant nvarchar(64) NULL,
    facility nvarchar(64) NOT NULL,
    quantity_mwh decimal(20, 12) NOT NULL,
    price decimal(13, 6) NULL,
    amount decimal(28, 18) NOT NULL,
    revision int NOT NULL,
    purpose varchar(40) NOT NULL,
    price_basis varchar(40) NOT NULL,
    qualifying_mwh decimal(12, 6) NOT NULL,
    scheduled_mwh decimal(14, 6) NOT NULL,
    loss_factor decimal(7, 6) NOT NULL,
    applicable_price decimal(12, 6) NULL,
    mcap decimal(12, 6) NULL
);
GO
INSERT INTO staging.dispatch_payment
SELECT
    run_id, trading_date, interval_number, participant, facility, quantity_mwh, price, amount, revision, purpose,
    price_basis, qualifying_mwh, scheduled_mwh, loss_factor, applicable_price, mcap
FROM result.dispatch_payment;
DROP TABLE result.dispatch_payment;
GO
CREATE TABLE result.dispatch_payment (
    run_id int NOT NULL,
    trading_date date NOT NULL,
    interval_number smallint NOT NULL,
    participant nvarchar(64) NULL,
    facility nvarchar(64) NOT NULL,
    quantity_mwh decimal(20, 12) NOT NULL,
    price decimal(13, 6) NULL,
    amount decimal(28, 18) NOT NULL,
    revision int NOT NULL,
    purpose varchar(40) NOT NULL,
    price_basis varchar(40) NOT NULL,
    qualifying_mwh decimal(12, 6) NOT NULL,
    scheduled_mwh decimal(14, 6) NOT NULL,
    loss_factor decimal(9, 8) NOT NULL,
    applicable_price decimal(12, 6) NULL,
    mcap decimal(12, 6) NULL
);
GO
INSERT INTO result.dispatch_payment (
    run_id, trading_date, interval_number, participant, facility, quantity_mwh, price, amount, revision, purpose,
    price_basis, qualifying_mwh, scheduled_mwh, loss_factor, applicable_price, mcap)
SELECT * FROM staging.dispatch_payment;
DROP TABLE staging.dispatch_payment;
GO

CREATE TABLE staging.meter_consumption (
    run_id int NOT NULL,
    meter nvarchar(64) NOT NULL,
    participant nvarchar(64) NOT NULL,
    loss_factor decimal(7, 6) NOT NULL,
    readings int NOT NULL,
    net_consumed_mwh decimal(18, 9) NOT NULL,
    adjusted_mwh decimal(24, 12) NOT NULL
);
GO
INSERT INTO staging.meter_consumption
SELECT
    run_id, meter, participant, loss_factor, readings, net_consumed_mwh, adjusted_mwh
FROM result.meter_consumption;
DROP TABLE result.meter_consumption;
GO
CREATE TABLE result.meter_consumption (
    run_id int NOT NULL,
    meter nvarchar(64) NOT NULL,
    participant nvarchar(64) NOT NULL,
    loss_factor decimal(9, 8) NOT NULL,
    readings int NOT NULL,
    net_consumed_mwh decimal(18, 9) NOT NULL,
    adjusted_mwh decimal(24, 12) NOT NULL
);
GO
INSERT INTO result.meter_consumption (
    run_id, meter, participant, loss_factor, readings, net_consumed_mwh, adjusted_mwh)
SELECT * FROM staging.meter_consumption;
DROP TABLE staging.meter_consumption;
GO
