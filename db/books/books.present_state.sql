-- What a draft made now would see.
CREATE OR ALTER VIEW books.present_state AS
SELECT
    (SELECT load_id FROM previews.latest_change) AS load_id,
    (SELECT COALESCE(MAX(entry_id), 0) FROM ops.publication) AS entry_id,
    CAST((SELECT COUNT(*) FROM market.setting
        WHERE setting = 'second_person' AND value = 'true' AND retired_load_id IS NULL) AS int) AS needs_second_person;
