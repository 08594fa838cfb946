-- Procedures write the results through ownership chaining, so neither role can touch a result directly.
-- Needs: SQL Server
GRANT SELECT ON dbo.wem_schema_journal TO wem_loader;
GRANT SELECT ON SCHEMA::calendar TO wem_loader;
GRANT SELECT ON SCHEMA::report TO wem_loader;
GRANT SELECT ON SCHEMA::ops TO wem_loader;
GRANT SELECT, INSERT ON SCHEMA::market TO wem_loader;
GRANT INSERT ON ops.file_load TO wem_loader;
GRANT INSERT ON ops.load_change TO wem_loader;
GRANT EXECUTE ON runs.refresh_previews TO wem_loader;
GRANT EXECUTE ON runs.abandon_runs TO wem_loader;

GRANT SELECT TO wem_operator;
GRANT EXECUTE ON SCHEMA::runs TO wem_operator;
GRANT EXECUTE ON SCHEMA::settle TO wem_operator;
GRANT INSERT ON ops.run_setting TO wem_operator;
GO

-- The operator's inbox job loads files too.
ALTER ROLE wem_loader ADD MEMBER wem_operator;
GO

-- The stamp is the only part of a fact that a load may change.
GRANT UPDATE (retired_load_id) ON market.facility TO wem_loader;
GRANT UPDATE (retired_load_id) ON market.capacity_credit TO wem_loader;
GRANT UPDATE (retired_load_id) ON market.capacity_year TO wem_loader;
GRANT UPDATE (retired_load_id) ON market.loss_factor TO wem_loader;
GRANT UPDATE (retired_load_id) ON market.holiday TO wem_loader;
GRANT UPDATE (retired_load_id) ON market.setting TO wem_loader;
GRANT UPDATE (retired_load_id) ON market.price TO wem_loader;
GRANT UPDATE (retired_load_id) ON market.generation TO wem_loader;
GRANT UPDATE (retired_load_id) ON market.outage TO wem_loader;
GRANT UPDATE (retired_load_id) ON market.obligation TO wem_loader;
GRANT UPDATE (retired_load_id) ON market.stem_position TO wem_loader;
GRANT UPDATE (retired_load_id) ON market.ancillary_parameter TO wem_loader;
GRANT UPDATE (retired_load_id) ON market.provider_reserve TO wem_loader;
GRANT UPDATE (retired_load_id) ON market.provider_payment TO wem_loader;
GRANT UPDATE (retired_load_id) ON market.reserve_share TO wem_loader;
GRANT UPDATE (retired_load_id) ON market.dispatch_instruction TO wem_loader;
GRANT UPDATE (retired_load_id) ON market.curtailment TO wem_loader;
GRANT UPDATE (retired_load_id) ON market.compensation TO wem_loader;
GRANT UPDATE (retired_load_id) ON market.consumption_share TO wem_loader;
GRANT UPDATE (retired_load_id) ON market.meter TO wem_loader;
GRANT UPDATE (retired_load_id) ON market.meter_reading TO wem_loader;
GRANT UPDATE (retired_load_id) ON market.system_demand TO wem_loader;
GRANT UPDATE (retired_load_id) ON market.peak_interval TO wem_loader;
GRANT UPDATE (retired_load_id) ON market.intermittent_load TO wem_loader;
GRANT UPDATE (retired_load_id) ON market.demand_side_management TO wem_loader;
GRANT UPDATE (retired_load_id) ON market.monthly_requirement TO wem_loader;
GRANT UPDATE (retired_load_id) ON market.ircr_ratio TO wem_loader;
GRANT UPDATE (retired_load_id) ON market.operator_statement TO wem_loader;
GRANT UPDATE (retired_load_id) ON market.standing_stem_pair TO wem_loader;
GRANT UPDATE (retired_load_id) ON market.standing_stem_fuel TO wem_loader;
GRANT UPDATE (retired_load_id) ON market.supply_capability TO wem_loader;
GRANT UPDATE (retired_load_id) ON market.loss_factor_request TO wem_loader;
GRANT UPDATE (retired_load_id) ON market.loss_factor_basis TO wem_loader;
GRANT UPDATE (retired_load_id) ON market.outage_request TO wem_loader;
GRANT UPDATE (retired_load_id) ON market.ancillary_contract TO wem_loader;
GRANT UPDATE (retired_load_id) ON market.alleged_breach TO wem_loader;
GRANT UPDATE (retired_load_id) ON market.price_review TO wem_loader;
