using WemWarehouse.Disputes;
using WemWarehouse.Engines;
using WemWarehouse.Invoices;
using WemWarehouse.Runs;

namespace WemWarehouse.Web.Pages;

/// <summary>What a published week's page shows of its invoices.</summary>
internal static class InvoiceBlocks
{
    public static IEnumerable<Block> Of(Session session, Period week)
    {
        var invoices = InvoiceRecord.Runs(session, week);
        var statements = new StatementsInHand(StatementsInHand.Of(week).Rows(session), namedRun: null);
        yield return new Grid("Invoices", invoices)
        {
            Note = string.Join(' ', statements.Awaited().Prepend("The run that stands for each. 0 is the first.")),
        };
        yield return new Grid("Invoiced and expected", InvoiceRecord.Amounts(session, week))
        {
            Note = "With any interest, and without GST. What is expected has been published, but not yet invoiced.",
            IsFolded = invoices.Rows.Count() == 1,
            LinkOf = (row, column) => column == "participant" ? Links.Invoices(week, row.Text(column)) : null,
        };
        yield return Statement(session, week);
    }

    private static Form Statement(Session session, Period week)
    {
        var published =
            from run in RunLedger.List(session, week).Rows.Reverse()
            where run.Text("status") is "published" or "superseded"
            select (run.Text("run_id"), $"run {run.Text("run_id")} ({run.Text("status")})");
        var numbers = Enumerable.Range(0, 4).Select(number => ($"{number}", InvoiceRecord.NameOf(number)));
        Field[] fields =
        [
            new("run", "Run") { Type = FieldType.Choice, Choices = [.. published] },
            new("adjustment", "Stands for") { Type = FieldType.Choice, Choices = [.. numbers] },
        ];
        return new("Say what was invoiced", $"{Links.Of(week)}/invoice", "Record it", fields)
        {
            IsPost = true,
            IsFolded = true,
            Note = "The next adjustment is measured from it. No amount is computed again.",
        };
    }
}
