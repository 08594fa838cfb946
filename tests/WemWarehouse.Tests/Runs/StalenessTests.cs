using static WemWarehouse.Tests.Support.SmallMarket;

namespace WemWarehouse.Tests.Runs;

public sealed class StalenessTests
{
    private static readonly (string What, string Csv)[] Harmless =
    [
        ("the same prices again", Files["prices"]),
        ("another month's price", $"{Prices}\n2010-03-01,1,41"),
        ("a planned outage", $"{Outages}\n2010-02-09,1,BIG,planned,300"),
        ("an obligation with no STEM position", $"{T},facility,rcoq_mw\n2010-02-09,1,BIG,"),
        ("a facility that starts later", $"{Facilities}\nNEW,ALPHA,scheduled_generator,2010-05-01,"),
        ("an end after the Capacity Year", $"{Facilities}\nBIG,ALPHA,scheduled_generator,2008-01-01,2010-09-30"),
        ("a Loss Factor that no instruction uses", "facility,from_date,loss_factor\nSMALL,2008-01-01,1.1"),
        ("next year's credits", "facility,capacity_year,capacity_credits_mw\nBIG,2010,1"),
        ("a reading's quality alone", $"{Readings}\n2010-02-09,1,MILL,100,A"),
        ("a meter that is not registered", $"{Readings}\n2010-02-09,1,STRANGER,5,A"),
        ("a Hot Season reading off the peaks", $"{Readings}\n2009-01-05,13,MILL,7,A"),
        ("demand, when the peaks are supplied", $"{T},demand_mw\n2009-01-06,1,3000"),
        ("a setting that the supplied peaks override", "setting,value\npeak_day_ranking,daily_maximum"),
        ("a setting at its default", "setting,value\nreserve_share_method,blocks"),
        ("a holiday on a Saturday", "holiday_date\n2010-02-06"),
        ("the operator's statement", $"{Statement}\n2010-02,ALPHA,spinning_reserve_cost,-1"),
    ];

    private static readonly (string Kind, string Csv)[] Harmful =
    [
        ("prices", $"{Prices}\n2010-02-28,48,41"),
        ("outages", $"{Outages}\n2010-02-09,1,BIG,forced,1"),
        ("generation", $"{T},facility,sent_out_mwh\n2010-02-09,1,BIG,149"),
        ("facilities", $"{Facilities}\nBIG,ALPHA,scheduled_generator,2008-01-01,2010-08-31"),
        ("loss-factors", "facility,from_date,loss_factor\nBIG,2008-01-01,1.1"),
        ("holidays", "holiday_date\n2010-02-02"),
        ("meter-readings", $"{Readings}\n2009-01-05,12,MILL,7,A"),
        ("meter-readings", $"{Readings}\n2010-02-09,1,MILL,99,A"),
        ("meter-readings", $"{Readings}\n2010-02-09,2,MILL,300,A\n2010-02-09,2,TOWN,100,A"), // The total stands.
        ("meters", $"{Meters}\nMILL,OTHER,ntdl,2008-01-01"),
        ("provider-payments", "trading_month,provider,spinning_reserve_payment,load_following_payment\n2010-02,X,1,0"),
        ("refund_price_basis", "setting,value\nrefund_price_basis,monthly_price"),
    ];

    [SkippableTheory]
    [BothEngines]
    public void A_load_that_changes_nothing_a_month_reads_leaves_it_fresh(On engine)
    {
        using var box = WithFebruary(engine);
        box.Load([.. Harmless.Select(load => load.Csv)]);
        var causes = box.Database.Read(session => session.Rows("SELECT load_id FROM report.stale_cause"));
        Assert.Empty(causes.Select(cause => Harmless[cause.Int("load_id") - Files.Count - 1].What));

        box.Settle("2010-02");
        Assert.Equal(0, box.Count("report.adjustment WHERE adjustment <> 0"));
    }

    [SkippableTheory]
    [BothEngines]
    public void Each_load_that_changes_what_a_month_reads_is_named(On engine)
    {
        using var box = WithFebruary(engine);
        box.Load([.. Harmful.Select(load => load.Csv)]);

        var status = box.Wem("status", "2010-02").Exits(0).Says("2010-02 is stale").Output.Split('\n');
        Assert.All(Harmful.Index(), load => Assert.Contains(status, line =>
            line.Contains($"because load {Files.Count + 1 + load.Index} ", StringComparison.Ordinal)
                && line.Contains($"changed {load.Item.Kind}", StringComparison.Ordinal)));
        Assert.Equal(FebruaryStatement, box.Published("2010-02"));
    }

    [SkippableTheory]
    [BothEngines]
    public void A_later_month_goes_stale_when_an_earlier_one_is_published_or_a_calculation_comes_into_use(On engine)
    {
        using var box = Loaded(engine);
        box.Settle("2010-03");
        box.Settle("2010-02", new() { Trial = true });
        Assert.Equal(("ready", "published"), (box.Status("2010-02"), box.Status("2010-03")));

        box.Settle("2010-02");
        box.Wem("status", "2010-03")
            .Says("stale", "2010-02, whose refunds its caps count, has since been published as run 3");

        // March has no compensation, so nothing reads a customer who joins in March until June's IRCR.
        box.Settle("2010-03");
        box.Load($"{Meters}\nSHOP,RETAIL,tdl,2010-03-10");
        Assert.Equal(("published", "published"), (box.Status("2010-02"), box.Status("2010-03")));

        box.Load($"{Outages}\n2010-02-09,1,BIG,forced,1");
        box.Wem("status", "2010-03")
            .Says("2010-03 is published", "refunds of 2010-02, where load 15 (", "will make this month stale");

        box.Load(
            $"{T},facility,purpose,qualifying_mwh,resource_plan_mwh,applicable_price\n"
            + "2010-03-03,5,BIG,energy,60,50,100");
        box.Wem("status")
            .Says("2010-03: It is stale because dispatch has come into use", "changed dispatch-instructions");
    }
}
