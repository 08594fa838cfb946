-- An uplift at the operator's published price has no offer, and needs no energy price.
CREATE TABLE staging.facility_uplift (
    run_id int NOT NULL,
    trading_date date NOT NULL,
    interval_number smallint NOT NULL,
    dispatch_interval smallint NOT NULL,
    facility nvarchar(64) NOT NULL,
    participant nvarchar(64) NOT NULL,
    marginal_offer_price decimal(12, 6) NOT NULL,
    energy_price decimal(12, 6) NOT NULL,
    reference_price decimal(12, 6) NULL,
    metered_mwh decimal(24, 15) NOT NULL,
    scada_mwh decimal(15, 9) NOT NULL,
    interval_scada_mwh decimal(18, 9) NOT NULL,
    dispatch_mwh decimal(24, 15) NOT NULL,
    amount decimal(24, 12) NOT NULL
);
GO
INSERT INTO staging.facility_uplift
SELECT
    run_id, trading_date, interval_number, dispatch_interval, facility, participant, marginal_offer_price,
    energy_price, reference_price, metered_mwh, scada_mwh, interval_scada_mwh, dispatch_mwh, amount
FROM result.facility_uplift;
DROP TABLE result.facility_uplift;
GO
CREATE TABLE result.facility_uplift (
    run_id int NOT NULL,
    trading_date date NOT NULL,
    interval_number smallint NOT NULL,
    dispatch_interval smallint NOT NULL,
    facility nvarchar(64) NOT NULL,
    participant nvarchar(64) NOT NULL,
    marginal_offer_price decimal(12, 6) NULL,
    energy_price decimal(12, 6) NULL,
    reference_price decimal(12, 6) NULL,
    metered_mwh decimal(24, 15) NOT NULL,
    scada_mwh decimal(15, 9) NOT NULL,
    interval_scada_mwh decimal(18, 9) NOT NULL,
    dispatch_mwh decimal(24, 15) NOT NULL,
    amount decimal(24, 12) NOT NULL,
    uplift_price decimal(12, 6) NULL
);
GO
INSERT INTO result.facility_uplift (
    run_id, trading_date, interval_number, dispatch_interval, facility, participant, marginal_offer_price,
    energy_price, reference_price, metered_mwh, scada_mwh, interval_scada_mwh, dispatch_mwh, amount)
SELECT * FROM staging.facility_uplift;
DROP TABLE staging.facility_uplift;
GO
