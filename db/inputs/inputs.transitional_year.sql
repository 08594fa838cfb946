-- The Capacity Years of each scope that have a transitional price, and so read the credits of 2020-21.
CREATE OR ALTER VIEW inputs.transitional_year AS
SELECT
    run_id, capacity_year,
    DATEFROMPARTS(2020, 10, 1) AS credited_from_date,
    DATEFROMPARTS(2021, 9, 30) AS credited_to_date
FROM inputs.capacity_price
WHERE transitional_floor IS NOT NULL AND transitional_ceiling IS NOT NULL;
