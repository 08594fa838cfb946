-- The two costs go by each meter's contribution to the IRCR. The total is that of the meters held on the day.
CREATE OR ALTER VIEW capacity.spread AS
SELECT
    run_id, participant, charge, trading_date, CAST(NULL AS smallint) AS interval_number, 'ircr' AS measure, amount,
    CAST(NULL AS decimal(24, 15)) AS total
FROM result.capacity_charge
WHERE charge IN ('targeted_capacity_cost', 'shared_capacity_cost');
