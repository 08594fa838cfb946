using System.Text;
using static WemWarehouse.Tests.Support.SmallMarket;
using static WemWarehouse.Tests.Weekly.SmallWeeks;

namespace WemWarehouse.Tests.Weekly;

/// <summary>
/// Scenarios over <see cref="SmallWeeks"/>. ALPHA sells 10 MWh an interval at the price: 24,000 a day.
/// </summary>
public sealed class WhatIfTests
{
    private static readonly StartingPoint BothPublished = new(box =>
    {
        box.LoadSmallWeeks();

        // SMALL's cap has 7,000 left, so the second week's refund of 3,000 is cut to 1,000.
        box.Load("capacity_year,scope,code,refunded\n2023,facility,SMALL,17849000");
        box.Settle(First);
        box.Settle(Second);
    });

    [SkippableTheory]
    [BothEngines]
    public void A_scenario_carries_its_caps_from_week_to_week_and_leaves_the_facts_alone(On engine)
    {
        using var box = BothPublished.NewSandbox(engine);
        var outages = box.Write("mended.csv", $"{Outages}\n2024-01-09,1,SMALL,forced,50\n2024-01-09,2,SMALL,forced,0");
        box.Wem("load", outages, "--scenario", "mended").Exits(0).Says("1 row changed nothing");
        Assert.Equal(3 + 1, box.Count("market.outage"));

        // Alone, the second week reads the published first, and says so.
        box.Wem("settle", Second, "--scenario", "MENDED").Exits(0).Says($"do not carry through: {First}");
        Assert.Equal("-1000", Line(box, 3, "BETA", "capacity_cost_refund"));
        var both = box.Wem("settle", $"{First}..{Second}", "--scenario", "MENDED").Exits(0);
        Assert.DoesNotContain("carry through", both.Errors, StringComparison.Ordinal);
        Assert.Equal("-3000", Line(box, 4, "BETA", "capacity_cost_refund"));
        Assert.Equal("-3000", Line(box, 5, "BETA", "capacity_cost_refund"));

        Assert.Equal(["published", "published"], box.WeekStatuses());
        Assert.Empty(box.Rows("SELECT trading_period FROM previews.due_period"));
        box.Wem("diff", "1", "4", "--attribute").Exits(0).Says("mended.csv", "outages", "outage_mw");
        box.Wem("explain", First, "BETA", "capacity_cost_refund", "--run", "4")
            .Says("of a scenario, and not of the facts");

        // Its row still wins over a later fact. A dropped scenario's runs verify, and its name is free.
        box.Load($"{Outages}\n2024-01-09,2,SMALL,forced,10");
        box.Wem("settle", Second, "--scenario", "MENDED").Says($"Settle them again in it: {First}");
        Assert.Equal(
            "-3000", Line(box, box.Settle(First, new() { Scenario = "MENDED" }), "BETA", "capacity_cost_refund"));
        box.Wem("scenario", "MENDED", "--drop").Exits(0);
        box.Wem("settle", First, "--scenario", "MENDED").FailsPlainly(2, "There is no scenario MENDED");
        box.Wem("verify", "5").Exits(0);
    }

    [SkippableTheory]
    [BothEngines]
    public void Weeks_are_repeated_in_turn_and_scaled_as_they_stand_and_a_load_is_undone(On engine)
    {
        using var box = BothPublished.NewSandbox(engine);
        box.Load($"{ReferencePrices}\n2024-01-15,1..48,100");
        Change(box, "--repeat", $"{First}..{Second}", "2024-01-21", "2024-02-03").Exits(0);
        Change(box, "--scale", "reference-prices=1.5", "2024-01-29", "2024-01-30").Exits(0);
        var again =
            Change(box, "--scale", "reference-prices=2", "2024-01-30", "2024-01-30").Says("already changed 48 rows");

        // The second week's Monday at 100, times 1.5; and its Tuesday at 50, times 1.5 and 2.
        var days =
            new SettleOptions { Scenario = "AHEAD", Only = ["energy"], From = new(2024, 1, 28), To = new(2024, 1, 30) };
        Assert.Equal($"{24000 + 72000 + 72000}", Line(box, box.Settle("2024-01-28", days), "ALPHA", "energy_trading"));
        box.Wem("withdraw", again.Output.Split(' ', ',')[1]).Exits(0).Says("48 put back");
        Assert.Equal($"{24000 + 72000 + 36000}", Line(box, box.Settle("2024-01-28", days), "ALPHA", "energy_trading"));
        box.Wem("verify", "3").Exits(0);
        Assert.Equal(2, box.Count("report.week_status"));
    }

    [SkippableTheory]
    [BothEngines]
    public void Standing_data_and_settings_lie_over_the_facts_but_may_not_overlap_them(On engine)
    {
        using var box = BothPublished.NewSandbox(engine);
        const string Sold = "BIG,BETA,scheduled_facility,2024-01-10,";
        box.Wem("load", box.Write("sold.csv", $"{Facilities}\n{Sold}"), "--scenario", "SOLD").Exits(2).Says("overlap");
        Assert.Equal(0, box.Count("ops.scenario"));

        // BETA has BIG's 40 MWh as well for the last four days.
        var sale = box.Write("sold.csv", $"{Facilities}\nBIG,ALPHA,scheduled_facility,2023-10-01,2024-01-09\n{Sold}");
        box.Wem("load", sale, box.Write("own.csv", "setting,value\nparticipants,BETA"), "--scenario", "SOLD").Exits(0);
        var run = box.Settle(First, new() { Scenario = "SOLD", Only = ["energy"] });
        Assert.Equal(
            [$"BETA,{168000 + (4 * 96000)}"],
            box.Rows($"SELECT participant, amount FROM history.weekly_statement_line WHERE run_id = {run}"));
    }

    [SkippableTheory]
    [BothEngines]
    public void A_meter_file_of_generation_alone_leaves_the_consumption_as_it_stands(On engine)
    {
        using var box = BothPublished.NewSandbox(engine);
        var solar = string.Join(',', Enumerable.Repeat("2", 48));
        var file = $"100,NEM12,202401100000,A,B\n200,MILL,E1B1,B1,B1,N1,S1,MWH,30,\n300,20240109,{solar},A,,,,\n900\n";
        box.Wem("load", box.Write("solar.csv", Encoding.UTF8.GetBytes(file)), "--scenario", "SOLAR").Exits(0);

        var run = box.Settle(First, new() { Scenario = "SOLAR", Only = ["energy"] });
        Assert.Equal($"{-84000 + (48 * 2 * 50)}", Line(box, run, "MINER", "energy_trading"));
    }

    [Theory]
    [InlineData("--scale", "prize=2", "There is no input kind")]
    [InlineData("--scale", "fee-rates=2", "has no figure to scale")]
    [InlineData("--scale", "generation=much", "is not a factor")]
    [InlineData("--scale", "generation", "KIND=FACTOR")]
    [InlineData("--scale", "scada=2", "There is no scada_mwh in scada from 2024-01-09")]
    [InlineData("--scale", "outages=-1", "cannot hold")]
    [InlineData("--scale", "generation=100000", "cannot hold")]
    [InlineData("--scale", "generation=2 --subject HUGE",
        "has nothing of HUGE from 2024-01-09 to 2024-01-10. It has: BIG, SMALL")]
    [InlineData("--scale", "reference-prices=2 --subject BIG", "takes no --subject")]
    [InlineData("--repeat", "2024-03-03", "no interval data to repeat: 2024-03-05, 2024-03-06")]
    [InlineData("--repeat", "2010-02", "takes weeks")]
    public void A_change_that_cannot_be_made_says_why_and_stores_nothing(string option, string value, string cause)
    {
        using var box = BothPublished.NewSandbox(On.Embedded);
        var loads = box.Count("ops.file_load");
        Change(box, option, value, "2024-01-09", "2024-01-10").FailsPlainly(2, cause);
        Assert.Equal((0, loads), (box.Count("ops.scenario"), box.Count("ops.file_load")));
    }

    private static Outcome Change(Sandbox box, string option, string value, string from, string to) =>
        box.Wem(["scenario", "AHEAD", option, .. value.Split(' '), "--from", from, "--to", to]);

    private static string Line(Sandbox box, int run, string participant, string charge) => box.Rows(
        "SELECT amount FROM history.weekly_statement_line "
        + $"WHERE run_id = {run} AND participant = '{participant}' AND charge = '{charge}'").Single();
}
