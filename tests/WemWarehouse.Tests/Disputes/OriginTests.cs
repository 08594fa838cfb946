using ClosedXML.Excel;
using static WemWarehouse.Tests.Disputes.DisputedWeek;

namespace WemWarehouse.Tests.Disputes;

public sealed class OriginTests
{
    [SkippableTheory]
    [BothEngines]
    public void A_difference_leads_to_its_interval_its_input_and_our_source_line(On engine)
    {
        using var box = Published(engine);
        box.Wem("reconcile", Week).Exits(1).Says("Load the operator's interval figures");

        // Only the first two differ: the rest are ours, to the places that the operator gives.
        box.Load($"""
            {Figures}
            2024-01-09,17,COBIA,energy_trading,-800
            2024-01-09,17,MARKET,reference_price,80
            2024-01-09,18,MARKET,reference_price,50.004
            2024-01-09,17,STEAM,metered_mwh,30
            2024-01-09,17,COBIA,consumption_share,0.3333
            2024-01-09,18,COBIA,consumption_share,0.333333333333333
            2024-01-09,17,COBIA,ncess_cost,0
            2024-01-09,17,NOBODY,metered_mwh,1234567.123456789012
            """);
        Assert.Equal(
            ["energy_trading,-500,-800,300", "reference_price,50,80,-30"],
            box.Rows("SELECT figure, value, operator_value, difference FROM report.figure_difference ORDER BY figure"));
        Assert.Equal(["published"], box.Rows("SELECT status FROM report.week_status"));

        // The price's row follows the header, two whole days and 16 intervals.
        var said = box.Wem("reconcile", Week).Exits(1)
            .Says("In interval 17 of Trading Day 2024-01-09", "That explains 300.00", "NOBODY metered_mwh");
        Assert.Matches(@"reference_price 50 .*prices\.csv +114 ", said.Output);
    }

    [Fact]
    public void A_share_and_a_meter_reading_are_valued_in_dollars_too()
    {
        using var box = Published(On.Embedded);
        box.Load(
            $"{Statement}\n2024-01-08,COBIA,ncess_cost,-150\n2024-01-09,COBIA,energy_trading,-24100",
            $"{Figures}\n2024-01-08,1,COBIA,consumption_share,0.5\n2024-01-09,3,COBIA,metered_mwh,-12");
        box.Wem("reconcile", Week).Exits(1).Says(
            "consumption_share of COBIA is 0.5 and ours is 0.333333333333. That explains 50.00",
            "metered_mwh of COBIA is -12 and ours is -10. That explains 100.00");
    }

    [Fact]
    public void A_month_is_traced_likewise()
    {
        // ALPHA bears 232.5 / 290 of 0.5 x 0.2 x 100 MW = $10 for each dollar of MCAP: 232.50 for 29 dollars.
        using var box = SmallMarket.WithFebruary(On.Embedded);
        var loaded = box.Wem("load", box.Write("statement.csv", $"""
            {SmallMarket.Statement}
            2010-02,ALPHA,spinning_reserve_cost,-431239.40
            2010-02,ALPHA,GST,-43000
            """));
        loaded.Exits(0).Says("not checked");
        box.Load($"{Figures}\n2010-02-10,7,MARKET,mcap,69");
        box.Wem("reconcile", "2010-02").Exits(1).Says("That explains 232.50", "Not checked", "gst");
    }

    [SkippableTheory]
    [BothEngines]
    public void A_trial_is_compared_over_its_own_days_and_calculations(On engine)
    {
        using var box = Published(engine);
        box.Load($"{Prices}\n2024-01-09,17,80", $"{Statement}\n2024-01-09,COBIA,gst,-2430");
        box.Wem("settle", Week, "--from", "2024-01-08", "--to", "2024-01-09", "--only", "energy").Exits(0);
        box.Wem("reconcile", Week, "--run", "latest").Exits(0).Says("all 2 lines agree", "ncess_cost", "gst");
        box.Wem("reconcile", Week).Exits(1).Says("Run 1 is stale");
        Assert.Matches(@"2024-01-09 +17 +reference_price +50 +80 ", box.Wem("diff", "1", "2").Exits(0).Output);
    }

    [Fact]
    public void One_participants_evidence_names_no_other_and_adds_itself_up()
    {
        using var box = Published(On.Embedded);
        box.Load(
            $"{Statement}\n2024-01-08,COBIA,ncess_cost,-150\n2024-01-08,DORY,ncess_cost,-1",
            $"{Figures}\n2024-01-09,17,MARKET,reference_price,80\n2024-01-09,17,STEAM,metered_mwh,31");
        box.Wem("reconcile", Week).Says("DORY", "STEAM");

        var own = box.Wem("reconcile", Week, "--participant", "cobia", "--out", box.At("evidence.xlsx")).Exits(1);
        using var book = new XLWorkbook(box.At("evidence.xlsx"));
        var cells = book.Worksheets.SelectMany(sheet => sheet.CellsUsed()).Select(cell => cell.GetString());
        var everything = string.Join('\n', cells.Append(own.Output).Append(own.Errors));
        Assert.DoesNotMatch("(?i)BREAM|DORY|STEAM", everything);
        Assert.Contains("prices.csv", everything, StringComparison.Ordinal);
        Assert.Contains("Where it differs: 2024-01-09 interval 17", everything, StringComparison.Ordinal);

        var difference = book.Worksheet("Differences").Cell("F2");
        Assert.Equal(("Difference", "ROUND(D2-E2,2)"), (difference.CellAbove().GetText(), difference.FormulaA1));
        Assert.Equal(300m, difference.GetValue<decimal>());
        var sums = book.Worksheet("Our intervals added up").Range("E2:E3").Cells().ToList();
        Assert.All(sums, sum => Assert.True(sum.HasFormula));
        Assert.Equal([-24000m, -100m], sums.Select(sum => sum.GetValue<decimal>()));
    }

    [Fact]
    public void A_months_IRCRs_are_held_against_the_operators()
    {
        // RETAIL holds both meters, and so bears the whole requirement of 1,200 MW.
        using var box = SmallMarket.WithFebruary(On.Embedded);
        box.Load("trading_month,participant,ircr_mw\n2010-02,RETAIL,1200.0004");
        box.Wem("reconcile", "2010-02").Exits(0).Says("0 of 1");
        box.Load("trading_month,participant,ircr_mw\n2010-02,RETAIL,1190");
        box.Wem("reconcile", "2010-02").Exits(1).Says("1 of 1");
        Assert.Equal(["10"], box.Rows("SELECT difference_mw FROM report.ircr_reconciliation"));
    }
}
