using static WemWarehouse.Tests.Support.SmallMarket;

namespace WemWarehouse.Tests.Inputs;

/// <summary>
/// Taking a change back: by loading the old values, by --replace and by withdraw. And trying one out.
/// </summary>
public sealed class UndoingTests
{
    private const string CurrentPrices = "SELECT interval_number, mcap FROM report.price ORDER BY 1";
    private const string Causes =
        "SELECT trading_month, load_id FROM report.stale_cause WHERE load_id > 0 ORDER BY 1, 2";

    [SkippableTheory]
    [BothEngines]
    public void A_month_is_stale_only_while_some_value_differs_from_what_it_read(On engine)
    {
        using var box = WithFebruary(engine);
        box.Settle("2010-03");
        box.Load(
            $"{Prices}\n2010-02-09,1,41\n2010-03-09,1,41",
            $"{Prices}\n2010-02-09,1,42",
            $"{Facilities}\nBIG,OTHER,scheduled_generator,2008-01-01,",
            $"{Readings}\n2010-02-09,1,MILL,99,E",
            $"{Outages}\n2010-02-20,1,BIG,forced,1");
        box.Load($"{Prices}\n2010-02-09,1,40", Files["facilities"], $"{Readings}\n2010-02-09,1,MILL,100,A");
        Assert.Equal(["2010-02,18", "2010-03,14"], box.Rows(Causes));

        // The outage lies after the last one of this file.
        var outages = box.Write("outages.csv", Files["outages"]);
        box.Wem("load", outages, "--replace", "--from", "2010-02-01", "--to", "2010-02-28").Says("1 withdrawn");
        Assert.Equal(("published", "stale"), (box.Status("2010-02"), box.Status("2010-03")));

        box.Load($"{Prices}\n2010-02-09,1,41");
        Assert.Equal(["2010-02,23", "2010-03,14"], box.Rows(Causes));
        box.Wem("withdraw", "23").Exits(0).Says("Load 24, withdrawal of load 23: prices (1 put back)");
        Assert.Equal("published", box.Status("2010-02"));
        box.Wem("verify", "1").Exits(0);
    }

    [SkippableTheory]
    [BothEngines]
    public void Replace_withdraws_from_the_days_that_it_is_given_and_from_whole_months_among_them(On engine)
    {
        using var box = new Sandbox(engine);
        const string Management = "trading_month,participant,dsm_mw";
        box.Load(
            $"{Outages}\n2010-01-31..2010-03-11,1,A,forced,1",
            $"{Management}\n2010-01,P,1\n2010-02,P,1\n2010-03,P,1");
        box.Write("new/outages.csv", Outages);
        box.Write("new/management.csv", $"{Management}\n2010-03,Q,2");
        box.Wem("load", box.At("new"), "--replace", "--from", "2010-02-01", "--to", "2010-03-10").Exits(0);
        Assert.Equal(
            ["2010-01-31", "2010-03-11"],
            box.Rows("SELECT trading_date FROM market.outage WHERE retired_load_id IS NULL ORDER BY 1"));
        Assert.Equal(
            ["2010-01,P", "2010-03,P", "2010-03,Q"],
            box.Rows("""
                SELECT trading_month, participant
                FROM market.demand_side_management
                WHERE retired_load_id IS NULL
                ORDER BY 1, 2
                """));

        box.Wem("load", box.At("new"), "--from", "2010-02-01").Exits(2).Says("--replace");
        box.Wem("load", box.At("new"), "--replace", "--from", "2010-02-02", "--to", "2010-02-01")
            .Exits(2).Says("is after");
    }

    [SkippableTheory]
    [BothEngines]
    public void Withdraw_puts_back_what_no_later_load_has_superseded(On engine)
    {
        using var box = new Sandbox(engine);
        box.Load($"{Prices}\n2010-02-01,1..3,10");
        box.Wem("load", box.Write("2.csv", $"{Prices}\n2010-02-01,1,20\n2010-02-01,3..4,20"), "--replace").Exits(0);
        box.Load($"{Prices}\n2010-02-01,3,30");

        box.Wem("withdraw", "2").Exits(0).Says("1 brought back, 1 put back, 1 withdrawn");
        Assert.Equal(["1,10", "2,10", "3,30"], box.Rows(CurrentPrices));
        box.Wem("withdraw", "2").Exits(0).Says("nothing changed");

        // Withdrawing load 3 does not bring back the row of load 2.
        box.Wem("withdraw", "3").Exits(0).Says("Load 5,");
        Assert.Equal(["1,10", "2,10", "3,10"], box.Rows(CurrentPrices));
        box.Wem("withdraw", "5").Exits(0);
        Assert.Equal(["1,10", "2,10", "3,30"], box.Rows(CurrentPrices));
        box.Wem("withdraw", "99").FailsPlainly(2, "There is no load 99");
    }

    [Fact]
    public void Withdraw_will_not_leave_a_facility_with_two_owners()
    {
        using var box = new Sandbox();
        box.Load(
            $"{Facilities}\nF,P,scheduled_generator,2010-01-01,",
            $"{Facilities}\nF,P,scheduled_generator,2010-01-01,2010-01-31",
            $"{Facilities}\nF,Q,scheduled_generator,2010-02-01,");
        box.Wem("withdraw", "2").FailsPlainly(2, "overlaps a later one");
        Assert.Equal((3, 3), (box.Count("ops.file_load"), box.Count("market.facility")));
    }

    [SkippableTheory]
    [BothEngines]
    public void A_dry_run_says_what_would_change_and_stores_nothing(On engine)
    {
        using var box = WithFebruary(engine);
        box.Write("new/1.csv", $"{Prices}\n2010-02-09,1,41\n2010-04-01,1,41");
        box.Write("new/2.csv", $"{Facilities}\nBIG,OTHER,scheduled_generator,2009-01-01,");
        box.Write("new/3.csv", $"{Prices}\n2010-04-01,1,42");
        box.Write("new/4.csv", Nem12Tests.File(Nem12Tests.Channel("E1"), Nem12Tests.Day("1")));
        box.Wem("load", box.At("new"), "--dry-run").Exits(2).Says(
            "1.csv: prices, 2 rows (1 new, 1 revised)",
            "It would make 2010-02 stale.",
            "overlaps line 2",
            "3.csv: prices, 1 row (1 revised)",
            "a meter has no registration: 8001000001");
        Assert.Equal(
            (Files.Count, 0, 0, "published"),
            (box.Count("ops.file_load"), box.Count("market.price WHERE mcap <> 40"), box.Count("market.meter_channel"),
                box.Status("2010-02")));
    }
}
