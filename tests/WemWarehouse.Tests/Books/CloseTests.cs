using System.Collections.Concurrent;
using ClosedXML.Excel;
using WemWarehouse.Books;
using WemWarehouse.Jobs;
using static WemWarehouse.Tests.Books.ClosedWeek;

namespace WemWarehouse.Tests.Books;

public sealed class CloseTests
{
    private const string February = "2024-02";
    private const string March = "2024-03";
    private const string Line = "trading_month, charge, amount, estimated_amount";

    [SkippableTheory]
    [BothEngines]
    public void A_revision_found_later_is_in_the_next_close_under_its_own_month(On engine)
    {
        using var box = Published(engine);
        box.Close(February).Exits(0).Says("Omitted", "2024-02-01", "rest on a trial or a mean");
        Assert.Contains("2024-02,energy_trading,249600,182400", box.Of("close_line", February, Line));
        Assert.Equal(
            ["2150,323232", "4100,-249600", "4900,-73632"], box.Of("journal_total", February, "account, amount"));
        box.Close(February, "--approve").FailsPlainly(2, "needs a reason");
        box.Close(March).FailsPlainly(2, "is a draft");
        box.Approve(February);

        // Energy gains 1,920 a day, and 13,440 for the week. At 10% for 73 days, that earns 268.80.
        box.Load(
            SmallWeek.RevisedPrices,
            "from_date,bank_bill_rate\n2024-01-01,0.1",
            "trading_week,date_name,date\n2024-02-04,payment_date,2024-03-06\n2024-02-04,adjustment_1_paid,2024-05-18",
            $"{Billed}\n2024-02-04,GENCO,0,2024-03-04,87000,8700\n2024-01-21,GENCO,0,2024-02-19,500,50");
        box.Settle(SmallWeek.Week, new() { Adjustment = 1 });
        box.Close(March, "--out", box.At("close.xlsx")).Exits(0);
        Assert.Equal(
            ["2024-02,energy_trading,49920,36480", "2024-02,interest,268.8,0", "2024-03,energy_trading,357120,357120"],
            box.Of("close_line", March, Line).Where(line => line.Split(',')[1] is "energy_trading" or "interest"));

        // March is 31 x 14,352 = 444,912. The invoices post 87,500 and 8,750 of GST.
        Assert.Equal(
            ["1200,96250", "2150,407600.8", "2300,-8750", "4100,-407040", "4900,-88060.8"],
            box.Of("journal_total", March, "account, amount"));

        // Fifty days are not invoiced. Ours for the week was 87,024.
        using var book = new XLWorkbook(box.At("close.xlsx"));
        var tieOut = book.Worksheet("Tie-out").Column(2).CellsUsed().Skip(1).ToList();
        Assert.Equal([717_600m, 13_708.80m, 24m, -500m, 730_832.80m], tieOut.Select(cell => cell.GetValue<decimal>()));
        Assert.All(tieOut, cell => Assert.True(cell.HasFormula));
        Assert.Equal(["730832.8"], box.Of("month_close", March, "accrual_balance"));
        Assert.Equal(407_600.80m, book.Worksheet("Accounts").Cell("B3").GetValue<decimal>());
        Assert.Equal(49_920m, book.Worksheet("Recognised").Cell("C2").GetValue<decimal>());
    }

    [SkippableTheory]
    [BothEngines]
    public void An_approved_close_never_changes_and_a_draft_that_has_moved_cannot_be_approved(On engine)
    {
        using var box = Published(engine);
        box.Close(February).Exits(0);
        box.Load("item,account\nstem,4200");
        box.Close(February, "--approve", "--reason", "Why not").FailsPlainly(2, "have moved");
        box.Approve(February);

        string[] views = ["month_close", "close_line", "close_day", "journal", "close_tie_out", "close_caution"];
        string Stored(string location) => string.Concat(
            views.Select(view => box.Wem("report", view, "--format", "csv", "--db", location).Exits(0).Output));
        var approved = Stored(box.Location);
        box.Load(SmallWeek.RevisedPrices, "item,account\naccrual,9");
        box.Settle(SmallWeek.Week);
        box.Wem("withdraw", "5").Exits(0);
        box.Wem("prune", "--before", "2049-01-01").Exits(0);
        box.Wem("retire", SmallWeek.Week, "--reason", "A mistake").Exits(0);
        box.Close(February).FailsPlainly(2, "never changes");
        box.Close(February, "--discard").FailsPlainly(2, "never changes");
        box.Close("2024-01").FailsPlainly(2, "the next is 2024-03");
        Assert.Equal(approved, Stored(box.Location));

        box.Wem("copy", "--to", box.At("copy.duckdb")).Exits(0);
        Assert.Equal(approved, Stored(box.At("copy.duckdb")));
    }

    [Fact]
    public void A_week_that_is_not_published_is_estimated_by_a_trial_and_an_item_needs_its_account()
    {
        using var box = SmallWeek.LoadedWeek(On.Embedded);
        box.Close(February).FailsPlainly(2, "no account: accrual, coordinator_fee");
        Assert.Equal(0, box.Count("report.month_close"));
        box.Wem("close", February, "--participant", "GENKO").FailsPlainly(2, "no participant GENKO");

        box.Load(Accounts);
        box.Close(February).Exits(0);
        Assert.Contains("2024-02,stem,99840,99840", box.Of("close_line", February, Line));
        Assert.Equal(7, box.Count("report.close_day WHERE charge = 'stem' AND basis = 'computed'"));
    }

    [Fact]
    public void Whoever_drafted_it_cannot_approve_it_from_anywhere_once_a_second_person_was_asked_for()
    {
        using var box = Published(On.Embedded);
        box.Load("setting,value\nsecond_person,true");
        Assert.Equal("published", box.WeekStatus());
        void As(string person, Action<Closer> act) => box.Database.Change(session =>
        {
            act(new(session, MonthClose.Typed(February, "GENCO"), person));
            return true;
        });

        As($"{Environment.UserName.ToUpperInvariant()} (web page)", closer => closer.Draft());
        box.Load("setting,value\nsecond_person,false");
        box.Close(February, "--approve", "--reason", "Mine").FailsPlainly(2, "a second person");
        As("controller", closer => closer.Approve("Reviewed"));
        Assert.Equal(["approved,controller"], box.Of("month_close", February, "status, approved_by"));
    }

    [Fact]
    public void The_job_drafts_each_month_once_it_has_ended_and_says_what_it_waits_for()
    {
        using var box = Published(On.Embedded);
        var log = new ConcurrentQueue<string>();
        using var alerts = new Alerts(new() { Log = log.Enqueue });
        List<string> RunOn(int month, int day)
        {
            log.Clear();
            new CloseJob(box.Database, new() { Clock = new StoppedClock(new(2024, month, day)) }, alerts).Run();
            return [.. log];
        }

        box.Load("setting,value\nparticipants,GENCO");
        Assert.Empty(RunOn(2, 29));
        Assert.Contains("GENCO's close of 2024-02 is drafted, and waits to be approved.", RunOn(3, 1));
        Assert.Empty(RunOn(3, 2));
        Assert.Equal(["GENCO's close of 2024-03 waits for that of 2024-02 to be approved."], RunOn(4, 1));
        Assert.Empty(RunOn(4, 2));

        box.Approve(February);
        RunOn(4, 3);
        Assert.Equal(["draft,close job"], box.Of("month_close", March, "status, drafted_by"));
    }

    [SkippableTheory]
    [BothEngines]
    public void The_operators_invoice_with_its_GST_is_what_is_owed_until_it_is_paid(On engine)
    {
        using var box = Published(engine);
        string Outstanding(string day) => box.Rows($"""
            SELECT settled_amount, overdue_amount FROM report.prudential_position
            WHERE participant = 'RETAIL' AND as_at = '{day}'
            """).Single();
        const string Shown = "SELECT amount, operator_amount, balance FROM report.invoice WHERE participant = 'RETAIL'";
        Assert.Equal(["-101136,,0"], box.Rows(Shown));

        box.Load(
            $"{Billed},due_date\n2024-02-04,RETAIL,,2024-03-04,-101000,-10100,2024-03-08",
            "trading_week,participant,paid_date,amount_paid\n2024-02-04,RETAIL,2024-03-07,100000");
        Assert.Equal(["-101136,-101000,-11100"], box.Rows(Shown));
        string[] days = ["2024-03-06", "2024-03-07", "2024-03-08"];
        Assert.Equal(["111100,0", "11100,0", "11100,11100"], days.Select(Outstanding));

        // An invoice that is not yet due is not taken to be paid, and one may come for a week that we lack.
        box.Load($"{Billed},due_date\n2024-02-18,RETAIL,,2024-03-18,-50,-5,2049-01-01");
        Assert.Equal([",-50,-55"], box.Rows($"{Shown} AND trading_week = '2024-02-18'"));
    }
}
