using WemWarehouse.Engines;
using WemWarehouse.Invoices;
using WemWarehouse.Runs;

namespace WemWarehouse.Disputes;

/// <summary>Which invoice each participant's statement is for, and so which run it is held against.</summary>
/// <param name="statements">Rows of <see cref="Of"/>.</param>
/// <param name="namedRun">A run that the user would rather hold them all against.</param>
internal sealed class StatementsInHand(List<Row> statements, int? namedRun)
{
    /// <summary>The latest of their runs. Null if there is no statement, or no published run.</summary>
    public int? RunId => namedRun ?? statements.Max(statement => statement["run_id"] as int?);

    public bool HasSeveralRuns => namedRun is null && statements.Exists(statement => statement.Int("run_id") != RunId);

    public static Selection Of(Period period) =>
        new Selection("disputes.compared_run").OfPeriod(period).OrderBy("participant");

    public List<string> Awaited() =>
    [
        .. from statement in statements
        where namedRun is null && statement.Has("awaited_adjustment")
        let text = $"The statement of adjustment {statement.Int("awaited_adjustment")} is awaited, so that of "
            + $"{InvoiceRecord.NameOf(statement.Int("statement_number"))} is held against run {statement.Int("run_id")}"
        group statement.Text("participant") by text into alike
        select Doubts.Sentence(alike.Key, alike),
    ];

    public IEnumerable<string> Cautions()
    {
        var mixed = statements.FindAll(each => each.Has("statement_number") && each.Int("unnumbered_lines") > 0);
        if (mixed.Count > 0)
        {
            const string Text = "These participants have a numbered statement, so their lines with no "
                + "adjustment_number are left out";
            yield return Doubts.Sentence(Text, mixed.Select(statement => statement.Text("participant")));
        }

        if (HasSeveralRuns)
            yield return $"The working that is shown is that of run {RunId}. Name a participant to see its own.";
    }
}
