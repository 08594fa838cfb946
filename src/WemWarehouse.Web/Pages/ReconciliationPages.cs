using WemWarehouse.Disputes;
using WemWarehouse.Reports;
using WemWarehouse.Runs;

namespace WemWarehouse.Web.Pages;

internal static class ReconciliationPages
{
    public const string Area = "Reconciliation";

    public static Link Root { get; } = new(Area, "/reconciliation");

    public static Screen List(Visit visit) => visit.Database.Read(session =>
    {
        Table Newest(string view) => new ReportRequest(view) { IsNewestFirst = true }.Read(session);
        string[] shown =
        [
            "disagreement_id", "trading_period", "participant", "charge", "status", "difference", "recovered_amount",
            "disagreement_deadline", "opened_by",
        ];
        return new Screen(Area, Area)
        {
            Lead = "Each published week and month against the operator's statement.",
            Blocks =
            [
                Open(Disagreements.OpenDifferences.Read(session)),
                new Grid("Disagreements", Disagreements.All.Read(session).Only(shown))
                {
                    WhenEmpty = "None has been opened.",
                    LinkOf = ToDifference,
                },
                Periods("Weeks", Newest("weekly_reconciliation_status"), "weekly-statement"),
                Periods("Months", Newest("reconciliation_status"), "operator-statement"),
                new Grid("Recorded by the reconcile job", Newest("reconciliation_log")) { IsFolded = true },
            ],
        };
    });

    public static Grid Open(Table differences)
    {
        string[] shown =
            ["trading_period", "participant", "charge", "difference", "owed_to", "status", "disagreement_deadline"];
        var lines = Disagreements.WithLateness(Reconciliation.WithWhoIsOwed(differences).Only(shown));
        return new("Open differences", lines)
        {
            WhenEmpty = "No line is known to differ from the operator's statement.",
            LinkOf = ToDifference,
        };
    }

    public static Screen OfPeriod(Visit visit) => visit.Database.Read(session =>
    {
        var asked = visit.Comparison;
        var period = asked.Period;
        var result = Reconciliation.Of(session, asked);
        var doubts = new Doubts(session, result.RunId);
        var origins = new Origins(session, result);
        string? ToLine(Row row, string column) => column is "charge" or "difference"
            ? Links.With(Links.Difference(LineOf(period, row)), ("run", asked.Run), ("tolerance", asked.Tolerance))
            : null;
        string? ToExplanation(Row row, string column) =>
            column is "charge" or "amount" && row.Text("present_on") is "both" or "ours_only"
                ? Links.Charge(period, row.Text("participant"), row.Text("charge"), asked.Run)
                : null;

        List<Block> blocks =
        [
            DoubtBlocks.Of(
                result.Participant is { } own ? doubts.OfParticipant(own) : doubts.OfRun(),
                [.. result.Cautions, .. origins.NotCompared()]),
            new Grid("Differences", Reconciliation.WithWhoIsOwed(result.Differences))
            {
                Note = "Ours less the operator's. Choose a charge to trace it, and to dispute or accept it.",
                WhenEmpty = "There are none.",
                LinkOf = ToLine,
            },
            .. result.Figures.Select(figure => new Grid(figure.Title, figure.Rows)),
        ];
        if (origins.HasFigures)
            blocks.Add(new Grid("Interval figures that differ", origins.Figures()) { WhenEmpty = "There are none." });
        if (result.NotChecked.Rows.Any())
            blocks.Add(new Grid("Not checked", result.NotChecked) { Note = "The run does not compute these." });
        blocks.Add(Choices(visit));
        blocks.Add(new Grid("All lines", result.Lines) { LinkOf = ToExplanation, IsFolded = true });
        return new Screen(Labels.Of(period), Area)
        {
            Status = result.HasDifferences ? "differs" : "reconciled",
            Lead = result.Verdict,
            Trail = [Root],
            Actions = [new($"Download the evidence pack for {asked.Participant ?? "everyone"}", Links.Evidence(asked))],
            Blocks = blocks,
        };
    });

    private static StatementLine LineOf(Period period, Row row) =>
        new(period, row.Text("participant"), row.Text("charge"));

    private static string? ToDifference(Row row, string column) => column == "charge"
        ? Links.Difference(LineOf(Period.Of(row), row))
        : Links.Usual(row, column);

    private static Form Choices(Visit visit) => new(
        "",
        Links.Reconciliation(visit.Period),
        "Compare again",
        [
            new("participant", "Participant", visit["participant"], "all"),
            new("tolerance", "Tolerance, $", visit["tolerance"], "0.01"),
            new("run", "Run", visit["run"], "the published one"),
        ]);

    private static Grid Periods(string heading, Table periods, string kind)
    {
        var periodColumn = periods.Columns[0].Name;
        return new(heading, periods)
        {
            WhenEmpty = $"None that is published has an operator's statement. Upload it as a {kind} file.",
            LinkOf = (row, column) => column == periodColumn || column == "reconciliation"
                ? Links.Reconciliation(Period.Parse(row.Text(periodColumn)))
                : Links.Usual(row, column),
        };
    }
}
