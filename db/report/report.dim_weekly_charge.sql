-- The charges on a weekly statement.
-- Grain: charge
-- Order: sort_order
CREATE OR ALTER VIEW report.dim_weekly_charge AS
SELECT charge, charge_name, calculation, clause, sort_order
FROM rulebook.charge
WHERE period_type = 'week';
