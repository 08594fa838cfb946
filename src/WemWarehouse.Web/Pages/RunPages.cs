using WemWarehouse.Engines;
using WemWarehouse.Runs;

namespace WemWarehouse.Web.Pages;

internal static class RunPages
{
    private static readonly Link AllRuns = new("Runs", "/runs");

    public static Screen List(Visit visit) => new("Runs", "Runs")
    {
        Lead = "Every run is kept, with what it pinned. Choose a previous run to see what changed since it.",
        Blocks =
        [
            Compare(visit),
            DataPages.Paged(visit, "History", new("dim_run") { IsNewestFirst = true }, "/runs", "is_trial", "program_version", "rules_date") with
            {
                LinkOf = (row, column) => column == "previous_run_id" && row.Has(column) && RunLedger.HasResults(row)
                    ? Links.With("/diff", ("from", row[column]), ("to", row["run_id"]))
                    : Links.Usual(row, column),
            },
        ],
    };

    public static Screen Run(Visit visit) => visit.Database.Read(session =>
    {
        var runId = visit.Number("run") ?? 0;
        var run = RunLedger.Find(session, runId);
        var (month, hasResults) = (run.Text("trading_month"), RunLedger.HasResults(run));
        var blocks = Visit.Blocks(RunLedger.Describe(session, runId)).ToList();
        if (hasResults)
            blocks.Insert(1, MonthPage.Amounts(session, month, runId));
        return new Screen($"Run {runId} of {Labels.Month(month)}", "Runs")
        {
            Status = run.Text("status"),
            Trail = [AllRuns],
            Actions =
            [
                new(Labels.Month(month), Links.Month(month)),
                .. hasResults && run["previous_run_id"] is int previous ? [new Link($"Compare with run {previous}", Links.With("/diff", ("from", previous), ("to", runId)))] : Array.Empty<Link>(),
            ],
            Blocks = blocks,
        };
    });

    public static Screen Diff(Visit visit)
    {
        var screen = new Screen("Compare runs", "Runs") { Trail = [AllRuns], Blocks = [Compare(visit)] };
        if (visit.Number("from") is not { } from || visit.Number("to") is not { } to)
            return screen;

        // Splitting by cause recomputes inside a transaction that is rolled back, so it changes nothing.
        var attribute = visit["attribute"] is not null && !visit.IsFromAnotherSite;
        RunDiff Between(Session session) => RunDiff.Between(session, from, to, attribute);
        var diff = attribute ? visit.Database.Change(Between) : visit.Database.Read(Between);
        return screen with { Lead = diff.Report.Title, Blocks = [.. screen.Blocks, .. Visit.Blocks(diff.Report)] };
    }

    private static Filter Compare(Visit visit) => new("/diff", "Compare",
        [new("from", "From run", visit["from"], "1"), new("to", "To run", visit["to"], "2"), new("attribute", "Split by cause", visit["attribute"], IsCheckbox: true)]);
}
