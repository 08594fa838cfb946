-- DSM(i), which is taken off a customer's temperature dependent load.
-- Grain: a scope and a customer.
CREATE OR ALTER VIEW ircr.demand_side_mw_2006 AS
SELECT run_id, participant, dsm_mw FROM inputs.demand_side_management;
