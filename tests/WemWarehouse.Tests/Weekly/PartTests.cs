using static WemWarehouse.Tests.Weekly.SmallWeeks;

namespace WemWarehouse.Tests.Weekly;

public sealed class PartTests
{
    [SkippableTheory]
    [BothEngines]
    public void Every_charge_is_split_into_parts_that_add_to_it(On engine)
    {
        using var box = DemoWeek.Published(engine);
        static (string, string, string) Line(Row row) =>
            (row.Text("trading_date"), row.Text("participant"), row.Text("charge"));
        var parts = box.Warehouse.Report("charge_part").Rows.ToLookup(Line, part => part.Decimal("amount"));
        var lines = box.Warehouse.Report("daily_charge").Rows.ToList();
        Assert.Equal(31, parts.DistinctBy(line => line.Key.Item3).Count());
        Assert.All(lines, line => Assert.InRange(parts[Line(line)].Sum() - line.Decimal("amount"), -0.0051m, 0.0051m));
        Assert.Equal(0, box.Count("report.unbalanced_part"));

        box.Execute("UPDATE result.daily_charge SET amount = amount + 1 WHERE charge = 'stem'");
        Assert.Equal(["stem"], box.Rows("SELECT DISTINCT charge FROM report.unbalanced_part"));
    }

    // On each of 336 intervals at $50, BIG sends out 40 MWh, ALPHA has sold 30, and MILL consumes 5.
    [SkippableTheory]
    [BothEngines]
    public void A_named_participants_loads_are_its_meters_and_anothers_are_one_part(On engine)
    {
        using var box = new Sandbox(engine);
        box.LoadSmallWeeks();
        List<string> Parts() => box.Rows(
            """
            SELECT participant, charge, part_type, part, SUM(amount) FROM report.charge_part
            WHERE participant IN ('ALPHA', 'MINER') AND amount <> 0
            GROUP BY participant, charge, part_type, part ORDER BY participant, charge, part_type
            """);

        box.Settle(First);
        string[] whole =
        [
            "ALPHA,capacity_payment,facility,BIG,336000",
            "ALPHA,capacity_rebate,facility,BIG,4000",
            "ALPHA,energy_trading,contracts,CONTRACTS,-504000",
            "ALPHA,energy_trading,facility,BIG,672000",
            "MINER,energy_trading,loads,LOADS,-84000",
            "MINER,targeted_capacity_cost,participant,MINER,-84000",
        ];
        Assert.Equal(whole, Parts());

        box.Load("setting,value\nparticipants,MINER");
        box.Settle(First);
        Assert.Equal(["MINER,energy_trading,meter,MILL,-84000", whole[^1]], Parts());
    }
}
