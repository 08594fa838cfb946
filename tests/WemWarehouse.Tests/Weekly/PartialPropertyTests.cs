using static WemWarehouse.Tests.Weekly.PartialMarket;

namespace WemWarehouse.Tests.Weekly;

/// <summary>
/// Remove anything from a whole market, and each remaining line is still right, or says why it may not be.
/// </summary>
public sealed class PartialPropertyTests
{
    private static readonly string[] ByRunway = ["contingency_raise_cost", "rocof_cost"];
    private static readonly SettleOptions BothDays = new() { From = RandomMarket.Days[0], To = RandomMarket.Days[^1] };
    private static readonly RandomMarket Market = new(1);
    private static readonly Lazy<ExactBill> Exact = new(() => new(Market));
    private static readonly Lazy<string[]> WithTotals = new(() => [.. Market.Files(), .. OperatorTotals()]);

    [SkippableTheory]
    [InlineData(On.Embedded, 4UL)]
    [BothEngines(5UL)]
    [InlineData(On.Embedded, 6UL)]
    [InlineData(On.Embedded, 7UL)]
    public void A_line_that_is_given_as_checked_is_the_whole_markets(On engine, ulong seed)
    {
        using var box = new Sandbox(engine);
        box.Load([.. new PartialMarket(Market, seed).Held(WithTotals.Value)]);
        var run = box.Settle("2024-01-31", BothDays);
        List<Row> View(string name) => [.. box.Warehouse.Report(name, run: run).Rows];
        static (DateOnly, string, string) Key(Row line) => (line.Date("trading_date"), Holder, line.Text("charge"));

        var isRunwayShort =
            View("run_warning").Exists(row => row.Text("warning").Contains("runway", StringComparison.Ordinal)
            && row.Text("calculation") == "frequency_costs");
        var doubted = View("line_caution").Where(row => row.Text("caution_type") == "absent")
            .Concat(View("line_warning"))
            .Select(row => row.Text("charge"))
            .Concat(isRunwayShort ? ByRunway : [])
            .ToHashSet();
        var given = View("daily_charge");
        var sure = given.FindAll(line => !line.Flag("is_estimate") && !doubted.Contains(line.Text("charge")));
        var wrong =
            from line in sure
            let exact = Exact.Value.Lines.GetValueOrDefault(Key(line))
            where Math.Abs(line.Decimal("amount") - exact) > 0.01m
            select $"{Key(line)}: {line["amount"]}, not {exact}";
        Assert.Equal("", string.Join('\n', wrong));

        // Nor may it pass by doubting everything, or by dropping a line unsaid.
        Assert.InRange(sure.Count(line => line.Decimal("amount") != 0), 24, int.MaxValue);
        Assert.Contains(sure, line => line.Text("charge").EndsWith("_cost", StringComparison.Ordinal));
        var absent = box.Rows($"SELECT charge FROM ops.run_assumption WHERE run_id = {run}");
        var dropped = Exact.Value.Lines.Where(line => line.Key.Participant == Holder && line.Value != 0)
            .Select(line => line.Key)
            .Except(given.Concat(View("unknown_line")).Select(Key));
        Assert.DoesNotContain(dropped, line => !absent.Contains(line.Item3));
    }

    /// <summary>What the operator would send with the statement, as a run of the whole market has it.</summary>
    private static string[] OperatorTotals()
    {
        using var box = new Sandbox();
        box.Load(Market.Files());
        box.Settle("2024-01-31", BothDays);
        IEnumerable<string> Rows(string time, string name, string value, string view) =>
            box.Rows($"SELECT DISTINCT {time}, {name}, CAST({value} AS decimal(18, 8)) FROM {view}");
        IEnumerable<string> ByInterval(string total, string value, string view) =>
            Rows("trading_date, interval_number", $"'{total}'", value, $"history.{view}");
        IEnumerable<string> ByDay(string total, string value) =>
            Rows("trading_date", $"'{total}'", value, "history.capacity_cost");
        string[][] files =
        [
            [
                "trading_date,interval_number,interval_total,value",
                .. ByInterval("consumption_mwh", "total_consumption_mwh", "market_interval"),
                .. ByInterval("regulated_mwh", "total_regulated_mwh", "market_interval"),
                .. ByInterval("rocof_facility_mwh", "total_facility_mwh", "rocof_share"),
                .. ByInterval("rocof_load_mwh", "total_load_mwh", "rocof_share"),
                .. ByInterval("energy_uplift", "cost_to_share", "uplift_total"),
                .. ByInterval("spare_mw", "total_spare_mw", "deficit_rate"),
                .. ByInterval("capacity_refunds", "total_refunds", "rebate_total"),
                .. ByInterval("rebate_weight_mw", "total_weight_mw", "rebate_total"),
                .. Rows("trading_date, interval_number", "service", "cost_to_share",
                    "contracts.interval_cost WHERE run_id = 1"),
            ],
            [
                "trading_date,daily_total,value",
                .. ByDay("targeted_cost", "targeted_cost"), .. ByDay("shared_cost", "shared_cost"),
                .. ByDay("shortfall_mw", "total_uncovered_mw"), .. ByDay("ircr_mw", "total_ircr_mw"),
            ],
            [
                "trading_date,dispatch_interval,service,service_cost",
                .. Rows("trading_date, dispatch_interval", "service", "cost_to_share", "history.dispatch_service_cost"),
            ],
        ];
        return Array.ConvertAll(files, lines => string.Join('\n', lines));
    }
}
