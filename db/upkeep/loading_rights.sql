-- A load also keeps channels, scenarios and what was fetched, undoes loads, and searches for doubtful values. Every
-- command looks for loose ends.
-- Needs: SQL Server
GRANT SELECT ON runs.loose_end TO wem_loader;
GRANT SELECT, EXECUTE ON SCHEMA::facts TO wem_loader;
GRANT UPDATE (retired_load_id) ON market.meter_channel TO wem_loader;
GRANT SELECT ON SCHEMA::channels TO wem_loader;
GRANT EXECUTE ON channels.find_earlier_data TO wem_loader;
GRANT EXECUTE ON channels.retire_withdrawn TO wem_loader;
GRANT EXECUTE ON channels.withdraw TO wem_loader;
GRANT INSERT ON ops.load_withdrawal TO wem_loader;
GRANT EXECUTE ON doubts.review_loads TO wem_loader;
GRANT EXECUTE ON doubts.note_load TO wem_loader;
GRANT INSERT ON ops.net_change TO wem_loader;
GRANT EXECUTE ON staleness.find_revised_reads TO wem_loader;
GRANT EXECUTE ON staleness.record_undone_loads TO wem_loader;
GRANT SELECT, EXECUTE ON SCHEMA::scenarios TO wem_loader;
GRANT INSERT ON ops.scenario_key TO wem_loader;
GRANT UPDATE (retired_load_id) ON ops.scenario_key TO wem_loader;
