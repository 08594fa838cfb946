-- The readings at the peaks of each customer's meters, with what each meter then contributes to a month's IRCR.
CREATE OR ALTER VIEW parts.customer_peak AS
SELECT
    reading.trading_month, named.customer, reading.meter, reading.peak_set, reading.trading_date,
    reading.interval_number, reading.net_consumed_mwh, measured.contribution_mw
FROM report.peak_reading AS reading
JOIN report.dim_meter AS named ON named.meter = reading.meter
LEFT JOIN result.meter_ircr AS measured ON measured.run_id = reading.run_id AND measured.meter = reading.meter;
