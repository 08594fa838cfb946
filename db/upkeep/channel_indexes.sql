-- Channels are reached by their day and meter, and their half hours by their record.
-- Needs: any server
IF NOT EXISTS (
    SELECT 1 FROM sys.indexes WHERE object_id = OBJECT_ID('market.meter_channel') AND name LIKE 'ix%')
    CREATE CLUSTERED INDEX ix_meter_channel ON market.meter_channel (reading_date, meter);
IF NOT EXISTS (
    SELECT 1 FROM sys.indexes WHERE object_id = OBJECT_ID('market.channel_reading') AND name LIKE 'ix%')
    CREATE CLUSTERED INDEX ix_channel_reading ON market.channel_reading (load_id, source_line);
