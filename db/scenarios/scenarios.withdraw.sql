-- As load @load_id, undoes one load of a scenario. Each key that it gave goes back to the latest earlier load that
-- gave it and has not been withdrawn, or else to the facts. A key that a later load has given stays as it is.
CREATE OR ALTER PROCEDURE scenarios.withdraw @load_id int, @undone_load_id int
AS
SET NOCOUNT ON;
UPDATE ops.scenario_key SET retired_load_id = @load_id WHERE row_load_id = @undone_load_id AND retired_load_id IS NULL;

WITH given AS (
    SELECT
        scenario_id, kind, key_date, key_number_1, key_number_2, key_text_1, key_text_2, key_text_3,
        MAX(CASE WHEN retired_load_id = @load_id THEN 1 ELSE 0 END) AS is_undone,
        MAX(CASE WHEN undoing.load_id IS NULL THEN row_load_id END) AS row_load_id
    FROM ops.scenario_key
    LEFT JOIN ops.load_withdrawal AS undoing ON undoing.withdrawn_load_id = scenario_key.row_load_id
    WHERE scenario_id = (SELECT undone.scenario_id FROM ops.file_load AS undone WHERE undone.load_id = @undone_load_id)
    GROUP BY scenario_id, kind, key_date, key_number_1, key_number_2, key_text_1, key_text_2, key_text_3
)
INSERT INTO ops.scenario_key (
    scenario_id, kind, key_date, key_number_1, key_number_2, key_text_1, key_text_2, key_text_3, row_load_id, load_id)
SELECT
    scenario_id, kind, key_date, key_number_1, key_number_2, key_text_1, key_text_2, key_text_3, row_load_id, @load_id
FROM given
WHERE is_undone = 1 AND row_load_id IS NOT NULL;

SELECT
    (SELECT COUNT(*) FROM ops.scenario_key WHERE retired_load_id = @load_id) AS retired,
    (SELECT COUNT(*) FROM ops.scenario_key WHERE load_id = @load_id) AS put_back;
