using WemWarehouse.Engines;
using WemWarehouse.Reports;
using WemWarehouse.Runs;

namespace WemWarehouse.Books;

/// <summary>What is stored of one close, as the terminal, the pages and the workbook show it.</summary>
internal sealed class CloseReport(Session session, MonthClose close)
{
    private const string Serious = "has_serious_warnings";
    private const string Week = "trading_week";

    public MonthClose Close => close;

    public Row Summary { get; } = close.Require(session);

    public bool IsApproved => Summary.Has("approved_at");

    public string Title => IsApproved ? $"{close} is approved." : $"{close} is a draft.";

    public string Signatures => $"Drafted by {Signed("drafted")}."
        + (IsApproved ? $" Approved by {Signed("approved")}." : "")
        + (Summary.Has("reason") ? $" The reason given: {Summary.Text("reason")}" : "");

    /// <summary>Whether anything has been loaded or published since a draft was made.</summary>
    public bool MayHaveMoved => !IsApproved
        && new Selection("books.present_state").First(session) is { } now
        && !Own("ops.month_close").Where("load_id", now.Int("load_id")).Where("entry_id", now.Int("entry_id"))
            .Any(session);

    public Table Lines => View("close_line").Without("status").WithoutBlank(Serious);

    public Table Days => View("close_day");

    public Table Journal => new ReportRequest("journal", close.Month, close.Participant).Read(session);

    public Table Accounts => View("journal_total").Without("status");

    public Table TieOut => Own("books.tie_out_total").OrderBy("sort_order").Read(session)
        .Only("explained_by", "amount", "part");

    public Table TieOutByInvoice => View("close_tie_out");

    public Table Omitted => View("close_caution").Where(row => row.Text("caution") == "omitted")
        .Only("charge", "first_date", "last_date", "days");

    public Table Revisions => Own("books.revised_week").OrderBy("trading_month", "trading_week", "charge").Read(session)
        .Without("close_id");

    /// <summary>Serious warnings first.</summary>
    public List<string> Cautions()
    {
        var noted = View("close_caution").Rows.ToLookup(row => row.Text("caution"));
        string[] Naming(string text, IEnumerable<Row> rows, string column) =>
            rows.Select(row => row.Text(column)).Distinct().ToList() is [_, ..] names
                ? [Doubts.Sentence(text, names)]
                : [];

        var estimated = Own("books.estimated_week").OrderBy("trading_week").Rows(session);
        return
        [
            .. Naming($"{Doubts.SeriousLead}These weeks have lines with serious warnings", noted["serious"], Week),
            .. Naming($"{Doubts.SeriousLead}Charges that every bill has are left out", noted["skipped"], Week),
            .. Naming("These charges are omitted on days for which they have no estimate", noted["omitted"], "charge"),
            .. Naming("These weeks were stale, and count as they were published", noted["stale"], Week),
            .. Naming("These weeks rest on a trial or a mean, until they are published in full", estimated, Week),
        ];
    }

    public Document Describe() => new Document(Title)
        .Add("", [.. Document.LinesOf(Signatures), MayHaveMoved ? "Data has come since it was drafted." : ""])
        .Add("Recognised (a positive amount is paid to the participant)", Lines, whenEmpty: "Nothing.")
        .Add("", $"In all {Money("amount")}, of which the estimates moved by {Money("estimated_amount")}.")
        .Add("Of that, for earlier months", Revisions)
        .Add("Omitted, for want of an estimate", Omitted)
        .Add("The journal, by account (a debit is positive)", Accounts)
        .Add($"The accrual account's balance of {Money("accrual_balance")}", TieOut.Without("part"));

    private string Money(string column) => Formats.Money(Summary[column]);

    private string Signed(string act) =>
        $"{Summary.Text($"{act}_by")} at {Formats.InMarketTime(Summary[$"{act}_at"])} market time";

    private Selection Own(string view) => new Selection(view).Where("close_id", Summary.Int("close_id"));

    private Table View(string name) =>
        new ReportRequest(name, close.Month, close.Participant).Read(session).Without("close_month", "participant");
}
