using WemWarehouse.Engines;
using WemWarehouse.Inputs;
using WemWarehouse.Inputs.Parsing;
using WemWarehouse.Invoices;
using WemWarehouse.Reports;

namespace WemWarehouse.Web.Pages;

/// <summary>Our invoices against the operator's, with what is paid and what is due.</summary>
internal static class InvoicePages
{
    public static Link Root { get; } = new("Invoices", "/invoices");

    public static Screen List(Visit visit) => visit.Database.Read(session =>
    {
        var code = visit["participant"] is { } typed ? Words.Code(typed) : null;
        var all = new Selection("report.invoice").OrderBy("trading_week DESC", "participant", "adjustment_number");
        var invoices = (code is null ? all : all.Where("participant", code)).Read(session);
        var unpaid = invoices.Where(invoice => invoice.Decimal("balance") != 0);
        return new Screen(Root.Text, Root.Text)
        {
            Lead = "Ours beside the operator's. Choose a week to see its invoices.",
            Actions = [EditPage.To("operator-invoices"), EditPage.To("invoice-payments")],
            Blocks =
            [
                Listing("Still to be paid", unpaid) with { WhenEmpty = "Nothing is unpaid." },
                Listing("All invoices", invoices) with { WhenEmpty = "No week is published or invoiced yet." },
                new Form("", Root.Address, "Show", [new("participant", "Participant", code, "all")]),
            ],
        };
    });

    public static Screen One(Visit visit) => visit.Database.Read(session =>
    {
        var (week, participant) = (visit.Period, Words.Code(visit.Required("participant")));
        var invoices = new ReportRequest("invoice", week, participant).Read(session).Rows.ToList();
        var lines = new ReportRequest("invoice_line", week, participant).Read(session);
        List<Block> blocks = [.. invoices.SelectMany(invoice => Blocks(invoice, lines, week))];
        if (invoices.Count == 0)
            blocks.Add(new Prose("", ["It has no published bill, and no invoice from the operator."]));

        blocks.AddRange(
            from kind in (string[])["operator-invoices", "invoice-payments"]
            select Entry(session, InputKinds.Named(kind), week, participant));
        var isPublished = invoices.Exists(invoice => invoice.Has("amount"));
        return new Screen($"{participant}, {Labels.Of(week)}", Root.Text)
        {
            Trail = [Root],
            Actions = isPublished ? [new("Our statement", Links.Statement(week, participant))] : [],
            Blocks = blocks,
        };
    });

    // A row is replaced whole, so the form starts from the latest: correcting one field must not blank the others.
    private static Form Entry(Session session, InputKind kind, Period week, string participant)
    {
        var latest = new Selection(kind.Table).Where("trading_week", week.First).Where("participant", participant)
            .Where("retired_load_id IS NULL")
            .OrderBy("adjustment_number DESC")
            .First(session);
        string? Known(Column column) => column.Name switch
        {
            "trading_week" => week.Name,
            "participant" => participant,
            _ => latest?.Text(column.Name),
        };
        return EditPage.Row(kind, Known) with { IsFolded = true };
    }

    private static Grid Listing(string heading, Table invoices)
    {
        var shown = invoices.With("status", StatusOf).With("doubts", DoubtBlocks.MarksOrNone)
            .Only("trading_week", "participant", "adjustment_number", "amount", "operator_amount", "difference", "gst",
                "balance", "due_date", "status", "doubts")
            .WithoutBlank("operator_amount", "difference", "gst", "doubts");
        return new(heading, shown)
        {
            LinkOf = (row, column) => column == "trading_week"
                ? Links.Invoices(Period.WeekOf(row.Date(column)), row.Text("participant"))
                : null,
        };
    }

    private static string StatusOf(Row invoice) =>
        !invoice.Has("invoiced_run_id") && !invoice.Has("operator_amount") ? "expected"
        : invoice.Decimal("balance") == 0 ? (invoice.Flag("is_payment_assumed") ? "taken_as_paid" : "paid")
        : invoice.Date("due_date") < MarketTime.DateAt(DateTimeOffset.UtcNow) ? "overdue"
        : invoice.Decimal("paid_amount") != 0 ? "part_paid"
        : "due";

    private static IEnumerable<Block> Blocks(Row invoice, Table lines, Period week)
    {
        var (number, participant) = (invoice.Int("adjustment_number"), invoice.Text("participant"));
        var name = Labels.Of(InvoiceRecord.NameOf(number));
        var (to, by) = ($"to {participant}", $"by {participant}");
        var marks = DoubtBlocks.Marks(invoice);
        yield return new Prose(name,
        [
            $"{Labels.Of(StatusOf(invoice))}. Its payment date is {invoice.Text("due_date")}.",
            invoice.Has("operator_amount")
                ? $"The operator's invoice {invoice.Text("invoice_number")} is dated {invoice.Text("invoice_date")}."
                : "The operator's invoice is not loaded, so ours stands for it, without GST.",
            .. marks.Length == 0 ? [] : new[] { $"Our amount: {marks}. The statement says why." },
        ]);
        yield return new Tiles(
        [
            Tile.Signed("Still to be paid", invoice["balance"], to, by),
            Tile.Signed("Paid", invoice["paid_amount"], to, by),
            Tile.Signed("Ours", invoice["amount"], $"payable {to}", $"payable {by}"),
            Tile.Signed("The operator's", invoice["operator_amount"], $"payable {to}", $"payable {by}"),
            Tile.Signed("Difference", invoice["difference"], $"owed {to}", $"owed {by}"),
            Tile.Signed("GST", invoice["gst"], $"payable {to}", $"payable {by}"),
        ]);
        var own = lines.Where(line => line.Int("adjustment_number") == number && line.Decimal("adjustment") != 0);
        string[] columns = number == 0
            ? ["charge", "amount", "run_id"]
            : ["charge", "previous_amount", "amount", "adjustment", "interest", "run_id"];
        yield return new Grid($"{name}, by charge", own.Only(columns))
        {
            IsFolded = true,
            LinkOf = (row, column) => column == "charge"
                ? Links.Charge(week, participant, row.Text(column), row.Int("run_id"))
                : Links.Usual(row, column),
        };
    }
}
