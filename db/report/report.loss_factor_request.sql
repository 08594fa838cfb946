-- Each request for a Loss Factor, and whether clause 2.27.1A allows it.
-- Grain: request
-- Dated by: requested_date
CREATE OR ALTER VIEW report.loss_factor_request AS
WITH first_determined AS (
    SELECT
        connection_point,
        MIN(determined_date) AS determined_date
    FROM market.loss_factor_basis
    WHERE retired_load_id IS NULL
    GROUP BY connection_point
),
judged AS (
    SELECT
        requested.request, requested.participant, requested.connection_point, requested.requested_date,
        requested.obtaining_access, provision.clause,
        CASE WHEN requested.requested_date >= provision.from_date THEN 1 ELSE 0 END AS is_in_force,
        CASE
            WHEN requested.has_loss_factor = 1
                OR factor.loss_factor IS NOT NULL
                OR first_determined.connection_point IS NOT NULL
                THEN 1
            ELSE 0
        END AS has_loss_factor
    FROM market.loss_factor_request AS requested
    JOIN rulebook.provision AS provision ON provision.clause = '2.27.1A'
    LEFT JOIN market.loss_factor AS factor
        ON factor.retired_load_id IS NULL
        AND factor.facility = requested.facility
        AND factor.from_date <= requested.requested_date
        AND COALESCE(factor.to_date, CAST('9999-12-31' AS date)) >= requested.requested_date
    LEFT JOIN first_determined
        ON first_determined.connection_point = requested.connection_point
        AND first_determined.determined_date < requested.requested_date
    WHERE requested.retired_load_id IS NULL
)
SELECT
    request, participant, connection_point, requested_date,
    CAST(CASE
        WHEN is_in_force = 0 THEN 'not_in_force'
        WHEN obtaining_access = 1 AND has_loss_factor = 0 THEN 'pass'
        ELSE 'fail'
    END AS varchar(20)) AS outcome,
    clause,
    CAST(CASE
        WHEN is_in_force = 0 THEN 'The request came before the clause commenced.'
        WHEN obtaining_access = 1 AND has_loss_factor = 0
            THEN 'An Arrangement for Access is being obtained, and the connection point has no Loss Factor.'
        ELSE TRIM(CONCAT(
            CASE WHEN obtaining_access = 0 THEN 'No Arrangement for Access is being obtained. ' END,
            CASE WHEN has_loss_factor = 1 THEN 'A Loss Factor already applies at the connection point.' END
        ))
    END AS varchar(400)) AS reason
FROM judged;
