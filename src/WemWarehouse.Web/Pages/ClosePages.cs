using WemWarehouse.Books;
using WemWarehouse.Engines;
using WemWarehouse.Reports;
using WemWarehouse.Runs;
using WemWarehouse.Web.Forms;
using WemWarehouse.Web.People;

namespace WemWarehouse.Web.Pages;

/// <summary>The closes, and one of them from its draft to its journal.</summary>
internal static class ClosePages
{
    public static Link Root { get; } = new("Closes", "/closes");

    public static Screen List(Visit visit) => visit.Database.Read(session =>
    {
        var closes = MonthClose.All.Read(session);
        var shown = closes
            .With("doubts", DoubtBlocks.MarksOrNone)
            .Only("close_month", "participant", "status", "amount", "accrual_balance", "drafted_by", "approved_by",
                "doubts")
            .WithoutBlank("doubts");
        var hasAccounts = new Selection("market.account").Where("retired_load_id IS NULL").Any(session);
        return new Screen(Root.Text, Root.Text)
        {
            Lead = "Each calendar month's books. A revision that comes later is in the next close.",
            Actions = [EditPage.To("accounts"), EditPage.To("settings")],
            Blocks =
            [
                new Prose("", hasAccounts ? [] : [NoAccounts], IsNotice: true),
                new Grid("Closes", shown)
                {
                    WhenEmpty = "No month has been closed.",
                    LinkOf = (row, column) => column == "close_month" ? Links.Close(MonthClose.Of(row)) : null,
                },
                DraftForm(session, closes.Rows.FirstOrDefault()),
            ],
        };
    });

    public static Screen One(Visit visit) => visit.Database.Read(session =>
    {
        var report = new CloseReport(session, visit.Close);
        var close = report.Close;
        List<Link> actions =
        [
            new("Download the journal", Links.Close(close, "/journal.csv")),
            new("Download the working", Links.Close(close, "/working.xlsx")),
        ];
        if (!report.IsApproved)
        {
            var again = Links.With(Root.Address, ("month", close.Month.Name), ("participant", close.Participant));
            actions.Add(new("Draft it again", again, IsPost: true));
            actions.Add(new("Discard", Links.Close(close, "/discard"), IsPost: true));
        }

        return new Screen($"{close.Participant}, {Labels.Of(close.Month)}", Root.Text)
        {
            Status = report.Summary.Text("status"),
            Lead = report.Signatures,
            Trail = [Root],
            Actions = actions,
            Blocks = [.. Blocks(report)],
            Shown = Subject.Of(close).State(session),
        };
    });

    private static string NoAccounts =>
        "A close needs your ledger's accounts: for accrual, settlement and gst, and for each charge or for other.";

    private static IEnumerable<Block> Blocks(CloseReport report)
    {
        var (summary, participant) = (report.Summary, report.Close.Participant);
        var cautions = report.Cautions().ToLookup(Doubts.IsSerious);
        string[] moved = report.MayHaveMoved ? ["Data has come since it was drafted. Draft it again to see."] : [];
        yield return new Cautions([.. moved, .. cautions[false]], []) { Serious = [.. cautions[true]] };
        yield return new Tiles(
        [
            Tile.Signed("Recognised", summary["amount"], "earned", "of cost"),
            Tile.Signed("Of which by estimate", summary["estimated_amount"], "earned", "of cost"),
            Tile.Signed("Accrual balance", summary["accrual_balance"], "to be received", "to be paid"),
        ]);
        yield return new Grid("Recognised", report.Lines)
        {
            WhenEmpty = "Nothing.",
            LinkOf = (_, _) => null,
        };
        yield return new Grid("What moved since the last close", report.Revisions)
        {
            Note = "Days of earlier months whose best amounts are not what those closes recognised.",
            WhenEmpty = "Nothing of an earlier month has moved.",
            LinkOf = (row, column) => column == "trading_month" ? null : Links.Usual(row, column),
        };
        var omitted = report.Omitted;
        if (omitted.Rows.Any())
            yield return new Grid("Omitted, for want of an estimate", omitted);
        yield return new Grid("The journal, by account", report.Accounts) { Note = "A debit is positive." };
        yield return new Grid("The accrual balance", report.TieOut.Without("part"));
        yield return new Grid("The accrual balance, by invoice", report.TieOutByInvoice)
        {
            IsFolded = true,
            LinkOf = (row, column) =>
                column == "trading_week" ? Links.Invoices(Period.WeekOf(row.Date(column)), participant) : null,
        };
        yield return new Grid("Journal", report.Journal.Without("close_month", "participant")) { IsFolded = true };
        if (!report.IsApproved)
            yield return Approval(report.Close, needsReason: omitted.Rows.Any());
    }

    private static Form Approval(MonthClose close, bool needsReason)
    {
        var reason = new Field("reason", "Why it is approved with those lines omitted") { Type = FieldType.Paragraph };
        return new("Approve it", Links.Close(close, "/approve"), "Approve this close", needsReason ? [reason] : [])
        {
            IsPost = true,
            Needs = PersonRole.Approver,
            Note = "It is kept with your name and the time, and never changes afterwards.",
        };
    }

    private static Form DraftForm(Session session, Row? latest)
    {
        var last = latest is null ? null : MonthClose.Of(latest);
        var month = last is null
            ? Period.MonthOf(MarketTime.TradingDayAt(DateTimeOffset.UtcNow).AddMonths(-1))
            : latest!.Has("approved_at") ? last.Month.Next : last.Month;
        var codes = new Selection("report.dim_participant", "participant").OrderBy("participant").Rows(session)
            .ConvertAll(row => (row.Text("participant"), row.Text("participant")));
        var whose = last?.Participant ?? SetupPage.OwnCodes(session).FirstOrDefault();
        Field[] fields =
        [
            new("month", "Month", month.Name),
            new("participant", "Participant", whose) { Type = FieldType.Choice, Choices = codes },
        ];
        return new("Draft a close", Root.Address, "Draft it", fields)
        {
            IsPost = true,
            Note = "Weeks that are not yet published are estimated first.",
        };
    }
}
