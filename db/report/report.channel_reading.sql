-- The latest readings of each NEM12 channel, before they are summed. A null half hour has no row.
-- Grain: meter, trading_date, interval_number, suffix, serial_number
CREATE OR ALTER VIEW report.channel_reading AS
SELECT
    meter, trading_date, interval_number, suffix, serial_number,
    CAST(energy_mwh AS decimal(15, 9)) AS energy_mwh,
    CAST(quality AS nvarchar(64)) AS quality,
    updated_at,
    record_load_id AS load_id
FROM channels.half_hour
WHERE has_blank = 0;
