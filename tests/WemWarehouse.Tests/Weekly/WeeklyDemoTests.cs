using System.Security.Cryptography;
using WemWarehouse.Demo;
using WemWarehouse.Demo.Weekly;
using WemWarehouse.Reports;
using static WemWarehouse.Tests.Weekly.SmallWeeks;

namespace WemWarehouse.Tests.Weekly;

public sealed class WeeklyDemoTests
{
    [Fact]
    public void The_demo_plants_one_difference_and_its_folders_rebuild_the_week_and_close_it()
    {
        using Sandbox demo = new(), empty = new();
        string[] size = ["--weeks", "2", "--months", "1", "--facilities", "2", "--meters", "3"];
        using var process = demo.Start(["demo", .. size, "--db", demo.Location]);
        process.Finish().Exits(0).Says($"wem reconcile {First}", "wem prudentials --as-at", "wem reconcile 2010-01");
        Assert.Equal(["published", "published"], demo.WeekStatuses());
        Assert.Equal("published", demo.Status("2010-01"));
        demo.Wem("reconcile", Second).Exits(0);

        var difference = Assert.Single(
            demo.Warehouse.Report("weekly_reconciliation").Rows, line => line.Decimal("difference") != 0);
        Assert.Equal(
            (PlantedDifference.Day, PlantedDifference.Participant, PlantedDifference.Charge),
            (difference.Date("trading_date"), difference.Text("participant"), difference.Text("charge")));

        // The operator's figures differ from its adjusted ones in that interval's price and amount alone.
        string Stage(string name) => demo.At(Path.Combine(DemoRun.Folder, name));
        string[] Figures(string stage) => File.ReadAllLines(Path.Combine(Stage(stage), "operator-figures.csv"));
        var place = $"{Formats.Plain(PlantedDifference.Day)},{PlantedDifference.Interval}";
        Assert.Equal(
            [$"{place},MARKET,reference_price", $"{place},{PlantedDifference.Participant},energy_trading"],
            Figures(DemoStages.OperatorStatement).Except(Figures(DemoStages.AdjustedStatement))
                .Select(line => line[..line.LastIndexOf(',')]));

        empty.Wem("load", Stage(DemoStages.WeeklyInputs), Stage(DemoStages.OperatorStatement)).Exits(0);
        empty.Settle(First);
        Assert.Equal(demo.WeeklyLines(First), empty.WeeklyLines(First));
        empty.Wem("reconcile", First).Exits(1);
        empty.Wem("load", Stage(DemoStages.AdjustedStatement)).Exits(0);
        empty.Wem("reconcile", First).Exits(0);
    }

    // The statement comes from the whole market's run, so the retailer's fetched bill is held against that.
    [Fact]
    public void The_retailers_bill_has_three_grades_and_then_differs_from_the_statement_on_one_line()
    {
        RunDemo.Outcome.Says(" checked\n", " estimated\n", " not known\n", "The lines are now: 14 checked.");
        var compared = new Warehouse(RunDemo.At("retailer/wem.duckdb")).Report("weekly_reconciliation").Rows;
        var difference = Assert.Single(compared, line => Math.Abs(line.Decimal("difference")) > 0.01m);
        Assert.Equal(
            (PlantedDifference.Day, PlantedDifference.Charge),
            (difference.Date("trading_date"), difference.Text("charge")));
    }

    // The first week, the turn of a Capacity Year, and the week in which the uplift's formula ends.
    [Theory]
    [InlineData("2024-01-07", 1, 1)]
    [InlineData("2024-09-29", 3, 2)]
    [InlineData("2024-11-17", 5, 5)]
    public void Any_week_of_any_size_has_every_charge_and_no_needless_warning(string week, int facilities, int meters)
    {
        using var box = new Sandbox();
        var period = Period.Parse(week);
        var weeks = ((period.First.DayNumber - WeeklyMarket.FirstDay.DayNumber) / 7) + 1;
        string[] size = ["--weeks", $"{weeks}", "--facilities", $"{facilities}", "--meters", $"{meters}"];
        box.Wem(["demo", "--out", box.At("in"), .. size]).Exits(0);
        foreach (var file in Directory.GetFiles(box.At("in")))
            DropDaysBefore(week, file);

        var load = box.Wem("load", box.At("in")).Exits(0);
        Assert.False(load.Errors.Contains("warning", StringComparison.Ordinal), load.Errors);
        var run = box.Warehouse.Settle(week);
        Assert.True(run.Succeeded, string.Join("; ", run.Gaps.Concat(run.FailedChecks)));
        var expected = "earlier weeks of the Capacity Year|^From 2024-";

        // With fewer meters than retailers, some buy for no load, and one bears all that is shared by consumption.
        if (meters < WeeklyMarket.Retailers.Count)
            expected += "|has no meters|nearly all|but no load";
        Assert.All(run.Warnings, warning => Assert.Matches(expected, warning));

        var lines = box.Warehouse.Report("daily_charge").Rows.Where(line => line.Decimal("amount") != 0).ToList();
        Assert.Equal(31, lines.DistinctBy(line => line.Text("charge")).Count());
        var net = lines.Where(line => !line.Text("charge").EndsWith("_fee", StringComparison.Ordinal))
            .Sum(line => line.Decimal("amount"));
        Assert.InRange(net, -0.005m * lines.Count, 0.005m * lines.Count);
    }

    [Fact]
    public void No_plant_runs_beyond_what_its_outage_leaves()
    {
        var market = new WeeklyMarket(facilities: 30, meters: 1, weeks: 8);
        var excesses =
            from day in market.Days
            let dispatch = new DispatchDay(day)
            from plant in market.MeteredPlants
            let outage = Outage.Of(plant, day)
            from target in dispatch.Targets(plant).Index().Skip(1)
            let outMw = outage?.Holds(MarketTime.IntervalHolding(target.Index)) == true ? outage.Megawatts : 0
            where Math.Abs(target.Item.OutputMw) + outMw > plant.Megawatts
            select (plant.Code, day, target.Index);
        Assert.Empty(excesses);
    }

    [Fact]
    public void A_weeks_readings_are_the_same_as_NEM12()
    {
        List<string> Readings(params string[] more)
        {
            using var box = new Sandbox();
            box.Wem(["demo", "--out", box.At("in"), "--weeks", "1", "--meters", "3", .. more]).Exits(0);
            box.Wem("load", box.At("in/weekly-meter-readings.csv")).Exits(0);
            return box.Rows(
                "SELECT meter, trading_date, interval_number, consumed_mwh FROM report.meter_reading "
                + "WHERE consumed_mwh IS NOT NULL ORDER BY meter, trading_date, interval_number");
        }

        var readings = Readings();
        Assert.Equal(2 * 336, readings.Count);
        Assert.Equal(readings, Readings("--nem12"));
    }

    [Fact]
    public void Without_weeks_the_files_are_those_that_the_first_release_wrote()
    {
        using var box = new Sandbox();
        box.Wem("demo", "--out", box.At("in")).Exits(0);
        var files = Directory.GetFiles(box.At("in")).Order(StringComparer.Ordinal);
        var hash = Convert.ToHexStringLower(SHA256.HashData([.. files.SelectMany(File.ReadAllBytes)]));
        Assert.Equal("49ad1613a1127a56aa0adcea64208acc16ee5c589da6ec94d23b3faff8b8e7a0", hash);
    }

    [Theory]
    [InlineData("0")]
    [InlineData("195")]
    public void Weeks_outside_the_rulebook_are_refused(string weeks)
    {
        using var box = new Sandbox();
        box.Wem("demo", "--out", box.At("in"), "--weeks", weeks).FailsPlainly(2, "1 to 194 weeks");
        Assert.False(Directory.Exists(box.At("in")));
    }

    // Loading a year to settle one week of it would be slow.
    private static void DropDaysBefore(string week, string file)
    {
        var lines = File.ReadAllLines(file);
        if (lines[0].StartsWith("trading_date", StringComparison.Ordinal))
            File.WriteAllLines(file, lines.Where(line => string.CompareOrdinal(line, week) >= 0));
    }
}
