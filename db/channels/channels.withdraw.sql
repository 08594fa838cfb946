-- As load @load_id, retires the channels that another load set, and brings back the latest from loads that stand.
-- Returns the current channels of the days that also had a later or a withdrawn load's, because those days' readings
-- must be summed again.
CREATE OR ALTER PROCEDURE channels.withdraw @load_id int, @undone_load_id int
AS
SET NOCOUNT ON;
UPDATE market.meter_channel
SET retired_load_id = @load_id
WHERE retired_load_id IS NULL AND @undone_load_id IN (load_id, record_load_id);

WITH touched AS (
    SELECT DISTINCT reading_date, meter FROM market.meter_channel WHERE retired_load_id IN (@load_id, @undone_load_id)
)
INSERT INTO market.meter_channel (
    reading_date, meter, suffix, serial_number, configuration, listed_channels, updated_at, digest,
    is_itemised, is_waiting, record_load_id, load_id, source_line)
SELECT
    earlier.reading_date, earlier.meter, earlier.suffix, earlier.serial_number, earlier.configuration,
    earlier.listed_channels, earlier.updated_at, earlier.digest, earlier.is_itemised, earlier.is_waiting,
    earlier.record_load_id, @load_id, earlier.source_line
FROM market.meter_channel AS earlier
JOIN touched ON touched.reading_date = earlier.reading_date AND touched.meter = earlier.meter
WHERE earlier.load_id = earlier.record_load_id
    AND earlier.load_id IN (SELECT standing.load_id FROM facts.standing_load AS standing)
    AND NOT EXISTS (
        SELECT 1
        FROM market.meter_channel AS later
        LEFT JOIN facts.standing_load AS giver ON giver.load_id = later.load_id
        LEFT JOIN facts.standing_load AS taker ON taker.load_id = later.retired_load_id
        WHERE later.reading_date = earlier.reading_date AND later.meter = earlier.meter
            AND later.suffix = earlier.suffix
            AND (earlier.serial_number IN (later.serial_number, '') OR later.serial_number = '')
            AND (later.retired_load_id IS NULL OR giver.load_id > earlier.load_id OR taker.load_id > earlier.load_id));

WITH entangled AS (
    SELECT reading_date, meter
    FROM market.meter_channel
    WHERE retired_load_id = @load_id
        OR (retired_load_id IS NULL AND record_load_id > @undone_load_id AND load_id < @load_id)
        OR (record_load_id <> @undone_load_id
            AND record_load_id IN (SELECT withdrawn.load_id FROM facts.withdrawn_load AS withdrawn))
    GROUP BY reading_date, meter
    HAVING COUNT(CASE WHEN retired_load_id = @load_id THEN 1 END) BETWEEN 1 AND COUNT(*) - 1
)
SELECT
    channel.reading_date, channel.meter, channel.suffix, channel.serial_number, channel.configuration,
    channel.updated_at, channel.digest, channel.is_itemised, channel.is_waiting, channel.record_load_id,
    channel.source_line
FROM entangled
JOIN market.meter_channel AS channel
    ON channel.reading_date = entangled.reading_date AND channel.meter = entangled.meter
WHERE channel.retired_load_id IS NULL
ORDER BY channel.record_load_id, channel.source_line;
