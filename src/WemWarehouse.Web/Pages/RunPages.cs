using WemWarehouse.Engines;
using WemWarehouse.Reports;
using WemWarehouse.Runs;

namespace WemWarehouse.Web.Pages;

internal static class RunPages
{
    private static readonly Link AllRuns = new("Runs", "/runs");

    public static Screen List(Visit visit)
    {
        string[] hidden = ["is_trial", "program_version", "rules_date", "trading_period"];
        var history = DataPages.Paged(visit, "History", new("dim_run") { IsNewestFirst = true }, hidden);
        string? LinkOf(Row row, string column) =>
            column == "previous_run_id" && row.Has(column) && RunLedger.HasResults(row)
                ? Links.Diff(row[column], row["run_id"])
                : Links.Usual(row, column);
        return new("Runs", "Runs")
        {
            Lead = "Every run is kept, with what it pinned. Choose a previous run to see what changed since it.",
            Blocks = [Compare(visit), history with { LinkOf = LinkOf }],
        };
    }

    public static Screen Run(Visit visit) => visit.Database.Read(session =>
    {
        var runId = visit.Number("run") ?? 0;
        var run = RunLedger.Find(session, runId);
        var period = Period.Of(run);
        var blocks = Visit.Blocks(RunLedger.Describe(session, runId))
            .Select(Folded)
            .OrderBy(block => block is not Prose { IsNotice: true })
            .ToList();
        List<Link> actions = [Links.To(period)];
        if (RunLedger.HasResults(run))
        {
            blocks.RemoveAll(block => block.Heading is "Warnings" or "Serious warnings");
            blocks.Insert(0, DoubtBlocks.Of(new Doubts(session, runId).OfRun()));
            blocks.Insert(1, PeriodPage.Amounts(session, period, runId));
            if (new Selection("disputes.stated_period").OfPeriod(period).Any(session))
            {
                int? named = run.Text("status") == "published" ? null : runId;
                actions.Add(new("Reconciliation", Links.With(Links.Reconciliation(period), ("run", named))));
            }

            if (run["previous_run_id"] is int previous)
                actions.Add(new($"Compare with run {previous}", Links.Diff(previous, runId)));
        }
        else if (new Selection("ops.run_gap").OfRun(runId).Any(session))
        {
            const string Remedy =
                "Upload what is missing and settle again, or run a trial that counts missing values as 0.";
            blocks.Insert(0, new Prose("", [Remedy], IsNotice: true));
        }

        return new Screen($"Run {runId} of {Labels.Of(period)}", "Runs")
        {
            Status = StatementPage.StatusOf(session, run),
            Trail = [AllRuns],
            Actions = actions,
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

    private static Block Folded(Block block) =>
        block is Grid { Heading: "Steps" or "Checks" } grid ? grid with { IsFolded = true } : block;

    private static Form Compare(Visit visit) => new(
        "",
        "/diff",
        "Compare",
        [
            new("from", "From run", visit["from"], "1"),
            new("to", "To run", visit["to"], "2"),
            new("attribute", "Split by cause", visit["attribute"]) { Type = FieldType.Checkbox },
        ]);
}
