using static WemWarehouse.Tests.Support.SmallWeek;

namespace WemWarehouse.Tests.Weekly;

/// <summary>What a run keeps of how it came to its lines.</summary>
public sealed class WorkingTests
{
    [SkippableTheory]
    [BothEngines]
    public void An_own_bill_keeps_only_its_own_working_unless_all_is_asked_for(On engine)
    {
        using var box = LoadedWeek(engine);
        box.Load("setting,value\nparticipants,GENCO");
        var own = box.Settle(Week);
        var trimmed = box.Settle(Week, new() { Trial = true });
        var whole = box.Settle(Week, new() { Settings = new Dictionary<string, string> { ["working"] = "all" } });
        List<string> Named(string view, int run) =>
            box.Rows($"SELECT DISTINCT participant FROM history.{view} WHERE run_id = {run} ORDER BY 1");

        Assert.Equal(Statement.Take(5), box.PublishedWeek());
        Assert.Equal(["GENCO"], Named("stem_trade", own));
        Assert.Equal(["GENCO", "RETAIL"], Named("stem_trade", whole));
        Assert.Contains("RETAIL", Named("participant_interval", own));
        box.Wem("verify", $"{own}").Exits(0);

        // Alone, a step would take what is left for the whole market.
        Table Step(int run) => box.Database.Change(session => session.Call("settle.trade_stem", new { run_id = run }));
        var refusal = Assert.Throws<WarehouseException>(() => Step(trimmed));
        Assert.Contains("working=all", refusal.Message, StringComparison.Ordinal);
        Step(whole);
    }

    // A MW costs 100,000 / 12 / 31 a day, and 4 are needed. Each lot is rounded, so 2 + 2 MW cost 0.000000000001 more
    // than 3 + 1.
    [SkippableTheory]
    [BothEngines("AB", "A_1")]
    [BothEngines("A_1", "AB")]
    public void The_cost_of_capacity_does_not_depend_on_the_order_of_codes(On engine, string small, string large)
    {
        using var box = new Sandbox(engine);
        box.Load(
            $"facility,participant,facility_type,from_date\n{small},GENCO,scheduled_facility,2023-10-01\n"
                + $"{large},GENCO,scheduled_facility,2023-10-01",
            $"facility,capacity_year,capacity_credits_mw\n{small},2023,2\n{large},2023,3",
            "capacity_year,reserve_capacity_price,requirement_mw\n2023,100000,4",
            "trading_month,participant,ircr_mw\n2024-01,RETAIL,4");
        box.Settle("2024-01-07", new() { Only = ["capacity"] });
        Assert.Equal(["1075.268817204302"], box.Rows("SELECT DISTINCT needed_cost FROM result.acquired_capacity"));
    }
}
