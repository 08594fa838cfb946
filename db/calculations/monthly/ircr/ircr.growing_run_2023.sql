-- The scopes in which Step 5A gives the notional meter a further requirement.
CREATE OR ALTER VIEW ircr.growing_run_2023 AS
SELECT run_id, trading_month, non_interval_meters, net_connections FROM inputs.notional_growth;
