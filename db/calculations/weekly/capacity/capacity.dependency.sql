-- Who had credits in 2020-21 matters only in a year with a transitional price.
CREATE OR ALTER VIEW capacity.dependency AS
SELECT DISTINCT
    run_id, 'capacity-credits' AS kind,
    credited_from_date AS from_date,
    credited_to_date AS to_date,
    CAST(NULL AS smallint) AS interval_number,
    CAST(NULL AS nvarchar(64)) AS subject,
    CAST(NULL AS varchar(40)) AS category
FROM inputs.transitional_year;
