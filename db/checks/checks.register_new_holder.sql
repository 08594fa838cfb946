-- The register has no dates, so a facility's new holder takes its past days too.
CREATE OR ALTER VIEW checks.register_new_holder AS
WITH listing AS (
    SELECT
        facility, participant, load_id, source_line, retired_load_id,
        LAG(participant) OVER (PARTITION BY facility ORDER BY load_id) AS former_holder
    FROM market.facility_register
    WHERE retired_load_id IS NULL OR retired_load_id > load_id
)
SELECT
    scope.run_id, scope.kind,
    CONCAT(
        'A facility has passed from ', LEFT(listing.former_holder, 30), ' to ', LEFT(listing.participant, 30),
        ', and its past days go with it unless facilities has a dated row for them') AS doubt,
    listing.facility AS subject, CAST(NULL AS varchar(40)) AS category, CAST(NULL AS date) AS first_date,
    CAST(NULL AS date) AS last_date, CAST(NULL AS smallint) AS interval_number,
    CAST(NULL AS decimal(28, 9)) AS doubted_value, listing.load_id, listing.source_line
FROM ops.doubt_scope AS scope
JOIN listing ON listing.load_id >= scope.first_load_id
WHERE scope.run_id = 0 AND scope.kind = 'facility-register'
    AND listing.retired_load_id IS NULL AND listing.former_holder <> listing.participant;
