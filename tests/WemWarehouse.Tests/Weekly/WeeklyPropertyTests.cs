namespace WemWarehouse.Tests.Weekly;

/// <summary>Random whole markets, judged by their public views. Fixed seeds let a failure be run again.</summary>
public sealed class WeeklyPropertyTests
{
    private const decimal ShareRounding = 1e-12m;
    private const decimal CapRounding = 1e-6m;

    [SkippableTheory]
    [BothEngines(1UL)]
    [BothEngines(2UL)]
    [InlineData(On.Embedded, 3UL)]
    public void A_random_market_balances_keeps_its_caps_and_is_right_to_the_cent(On engine, ulong seed)
    {
        var market = new RandomMarket(seed);
        using var box = new Sandbox(engine);
        box.Load(market.Files());
        var run = box.Settle("2024-01-31", new() { From = RandomMarket.Days[0], To = RandomMarket.Days[^1] });
        List<Row> View(string name) => [.. box.Warehouse.Report(name, run: run).Rows];

        var charges = View("daily_charge");
        EachDayNetsToZero(charges);
        AddToOne(View("participant_interval"), "interval_number", "consumption_share", 96);
        AddToOne(View("participant_interval"), "interval_number", "regulation_share", 96);
        AddToOne(View("rocof_share"), "interval_number", "rocof_share", 96);
        AddToOne(View("runway_share"), "dispatch_interval", "runway_share", 576);
        CapsHold(market, "facility", View("deficit_refund"), "facility", "deficit_refund");
        CapsHold(market, "programme", View("programme_refund"), "facility", "capped_refund");
        CapsHold(market, "participant", View("generation_refund"), "participant", "capped_refund");
        EqualsTheExactBill(market, charges);

        // The market is as large, and as awkward, as it is meant to be.
        Assert.InRange(View("metered_schedule").Sum(row => row.Decimal("sent_out_mwh")) / 48, 3_700, 4_700);
        Assert.Contains(View("facility_runway"), row => row.Has("contingency") && row.Decimal("runway_share") > 0);
        Assert.Contains(
            View("credit_allocation"), row => row.Decimal("allocated_mw") < row.Decimal("offered_allocation_mw"));
    }

    private static void EachDayNetsToZero(List<Row> charges)
    {
        var days = charges.Where(line => !RandomMarket.Fees.ContainsKey(line.Text("charge")))
            .ToLookup(line => line.Date("trading_date"), line => line.Decimal("amount"));
        Assert.All(RandomMarket.Days, day =>
        {
            var rounding = 0.005m * days[day].Count();
            Assert.InRange(days[day].Sum(), -rounding, rounding);
        });
    }

    private static void AddToOne(List<Row> rows, string interval, string share, int intervals)
    {
        var sums = rows.GroupBy(row => (row["trading_date"], row[interval]), row => row.Decimal(share)).ToList();
        Assert.Equal(intervals, sums.Count);
        Assert.All(sums, shares => Assert.InRange(shares.Sum(), 1 - ShareRounding, 1 + ShareRounding));
        Assert.All(rows, row => Assert.InRange(row.Decimal(share), 0, 1));
    }

    private static void CapsHold(RandomMarket market, string scope, List<Row> rows, string code, string refund)
    {
        var unused = rows.GroupBy(row => row.Text(code), row => row.Decimal(refund))
            .Select(own => market.CapValue(scope, own.Key) - market.OpeningRefunds(scope, own.Key) - own.Sum())
            .ToList();
        Assert.All(unused, left => Assert.True(left >= -CapRounding, $"A {scope}'s cap is passed by {-left}."));
        Assert.Contains(unused, left => left <= CapRounding);
    }

    private static void EqualsTheExactBill(RandomMarket market, List<Row> charges)
    {
        var ours = charges.ToDictionary(
            line => (line.Date("trading_date"), line.Text("participant"), line.Text("charge")),
            line => line.Decimal("amount"));
        var exact = new ExactBill(market).Lines;
        var differences =
            from line in exact.Keys.Union(ours.Keys)
            where exact.GetValueOrDefault(line) != ours.GetValueOrDefault(line)
            select $"{line}: {ours.GetValueOrDefault(line)}, not {exact.GetValueOrDefault(line)}";
        Assert.Equal("", string.Join('\n', differences));

        // The other two charges are daily payments, which pass straight through. With no surplus of credits there
        // is no Shared cost.
        var hasSurplus = market.Credited.Sum(unit => unit.Credits) > market.RequirementMw;
        var arising = exact.Where(line => line.Value != 0).DistinctBy(line => line.Key.Charge);
        Assert.Equal(hasSurplus ? 29 : 28, arising.Count());
    }
}
