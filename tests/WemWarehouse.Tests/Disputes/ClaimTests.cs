using ClosedXML.Excel;
using WemWarehouse.Disputes;
using static WemWarehouse.Tests.Disputes.DisputedWeek;

namespace WemWarehouse.Tests.Disputes;

/// <summary>A disagreement as statements and runs move under it. COBIA starts 300 out on the 9th.</summary>
public sealed class ClaimTests
{
    private const string Open = "SELECT status, difference, unlodged_amount FROM report.open_difference";
    private const string All = "SELECT status, difference FROM report.disagreement ORDER BY disagreement_id";

    [SkippableTheory]
    [BothEngines]
    public void Money_that_is_in_no_lodged_notice_is_never_shown_as_lodged(On engine)
    {
        using var box = Published(engine);
        Record(box, "lodged", "The price");
        State(box, "2024-01-11", -74_000);
        Assert.Equal(["unanswered,50300,50000"], box.Rows(Open));
        var alerts = box.Database.Change(session => Disagreements.TakeDeadlineAlerts(session, new(2024, 11, 17)));
        Assert.Equal(50_000m, Assert.Single(alerts).Decimal("unlodged_amount"));

        Record(box, "lodged", "Another day");
        Assert.DoesNotContain("2024-01-09", Ask(box, "--notice").Says("50,000.00").Output, StringComparison.Ordinal);
        Assert.Equal(["lodged,300", "lodged,50000"], box.Rows(All));

        // A lodged day that grows needs another notice, which a mere note does not give it.
        State(box, "2024-01-09", -24_810);
        Ask(box, "--note", "It is worse").Exits(0).Says("Disagreement 1", "has grown");
        Assert.Equal(["open,50810,810"], box.Rows(Open));
        Ask(box, "--notice").Says("The difference of 810.00");
        Ask(box, "--sent", "--disagreement", "1").Says("The difference of 300.00");
    }

    [SkippableTheory]
    [BothEngines]
    public void A_day_that_was_made_good_and_goes_wrong_again_is_a_new_difference(On engine)
    {
        using var box = Published(engine);
        Record(box, "lodged", "The price");
        State(box, "2024-01-09", -24_000);
        State(box, "2024-01-09", -24_100);
        Assert.Equal(["unanswered,100,100"], box.Rows(Open));
        Assert.Equal(["closed,300"], box.Rows(All));

        // Unless the statement that made it good was a mistake.
        var loads = box.Rows("SELECT load_id FROM report.file_load ORDER BY load_id");
        box.Wem("withdraw", loads[^2]).Exits(0);
        Assert.Equal(["lodged,100,0"], box.Rows(Open));
    }

    [Fact]
    public void A_decision_holds_for_the_days_figures_on_which_it_was_made()
    {
        using var box = Published(On.Embedded);
        Record(box, "lodged", "The price");
        State(box, "2024-01-09", -24_001);
        Record(box, "accepted", "Too small to chase");
        Assert.Empty(box.Rows(Open));
        Ask(box, "--notice").FailsPlainly(3, "was accepted, so it claims nothing");

        State(box, "2024-01-09", -24_601);
        State(box, "2024-01-10", -23_400);
        Assert.Equal(["unanswered,1,1"], box.Rows(Open));
        Record(box, "open", "Two days are wrong.\nSee the pack.");
        Ask(box, "--notice").Says("  Two days are wrong.\n  See the pack.\n");
    }

    [Fact]
    public void A_draft_has_todays_figures_and_none_once_our_own_revision_agrees()
    {
        using var box = Published(On.Embedded);
        Record(box, "open", "The price");
        box.Load($"{Prices}\n2024-01-09,17,70");
        box.Settle(Week);
        Ask(box, "--notice").Exits(0).Says("should have -24,200.00", "of 100.00", "run 2", "which has passed");

        box.Load($"{Prices}\n2024-01-09,17,80");
        box.Settle(Week);
        Ask(box, "--notice").FailsPlainly(3, "now agree");
    }

    [Fact]
    public void The_pack_is_of_the_claim_alone_and_names_no_other_in_any_case()
    {
        using var box = Published(On.Embedded);
        box.Wem("load", box.Write("from dory-v2.csv", $"{Statement}\n2024-01-08,COBIA,ncess_cost,-177")).Exits(0);
        box.Wem("dispute", Week, "COBIA", "ncess_cost", "--status", "accepted", "--note", "Small").Exits(0);
        Record(box, "open", "bream's Steam was not constrained");
        var notice = Ask(box, "--notice", "--out", box.At("pack.xlsx")).Exits(0).Says("which is masked");

        using var book = new XLWorkbook(box.At("pack.xlsx"));
        var cells = book.Worksheets.SelectMany(sheet => sheet.CellsUsed()).Select(cell => cell.GetString()).ToList();
        Assert.DoesNotMatch("(?i)BREAM|DORY|STEAM|-177", string.Join('\n', cells.Append(notice.Output)));
        Assert.Contains(cells, cell => cell.Contains("The claim is 300.00, owed to COBIA", StringComparison.Ordinal));
        var total = book.Worksheet("Differences").Cell("F4");
        Assert.Equal((true, 300m), (total.HasFormula, total.GetValue<decimal>()));
    }

    [SkippableTheory]
    [BothEngines]
    public void A_months_pack_adds_up_where_a_line_has_no_intervals_and_a_price_in_cents_is_traced(On engine)
    {
        using var box = SmallMarket.Loaded(engine);
        box.Load($"{SmallMarket.Prices}\n2010-02-10,7,40.37");
        box.Settle("2010-02");
        box.Load(
            $"{SmallMarket.Statement}\n2010-02,ALPHA,commitment_outage_compensation,1",
            $"{Figures}\n2010-02-10,7,MARKET,mcap,69.37");
        box.Wem("reconcile", "2010-02", "--out", box.At("pack.xlsx")).Exits(1).Says("That explains 232.50");

        using var book = new XLWorkbook(box.At("pack.xlsx"));
        var lines = book.Worksheet("Our intervals added up").RowsUsed().Skip(1).ToList();
        Assert.Contains(lines, line => line.Cell(2).GetText() == "commitment_outage_compensation");
        Assert.All(lines, line => Assert.Equal(line.Cell(3).GetValue<decimal>(), line.Cell(4).GetValue<decimal>()));
    }

    [Fact]
    public void A_day_whose_sign_is_not_its_weeks_is_not_reversed()
    {
        using var box = Published(On.Embedded);
        box.Load($"{Prices}\n2024-01-12,1..48,-10");
        box.Settle(Week);
        string Loaded(int amount) =>
            box.Wem("load", box.Write("day.csv", $"{Statement}\n2024-01-12,COBIA,energy_trading,{amount}")).Errors;
        Assert.DoesNotContain("reversed", Loaded(4_800), StringComparison.Ordinal);
        Assert.Contains("reversed", Loaded(-4_800), StringComparison.Ordinal);
    }

    private static Outcome Ask(Sandbox box, params string[] options) => box.Wem(["dispute", .. Line, .. options]);

    private static void Record(Sandbox box, string status, string note) =>
        Ask(box, "--status", status, "--note", note).Exits(0);

    private static void State(Sandbox box, string day, int amount) =>
        box.Load(FormattableString.Invariant($"{Statement}\n{day},COBIA,energy_trading,{amount}"));
}
