using WemWarehouse.Engines;
using WemWarehouse.Reports;

namespace WemWarehouse.Runs;

/// <summary>Reads what the ledger says of runs.</summary>
internal static class RunLedger
{
    private const int OffendersNamed = 10;

    private static readonly Selection Runs = new("report.dim_run");

    public static Row Find(Session session, int runId) => Runs.OfRun(runId).First(session)
        ?? throw WarehouseException.NotFound($"There is no run {runId}. \"wem runs\" lists them.");

    public static bool HasResults(Row run) => run.Text("status") is "published" or "superseded" or "trial";

    public static Row Successful(Session session, int runId)
    {
        var run = Find(session, runId);
        return HasResults(run) ? run : throw WarehouseException.RunNotMade(
            $"Run {runId} has no results: it is {run.Text("status")}. {run.Text("message")}");
    }

    /// <summary>The highest number, whatever became of it, so that a failure is never taken for a success.</summary>
    public static int? Latest(Session session, Period? period = null)
    {
        var runs = period is null ? Runs : Runs.OfPeriod(period);
        return runs.OrderBy("run_id DESC").Take(1).First(session)?.Int("run_id");
    }

    public static int RequirePublished(Session session, Period period) =>
        Runs.OfPeriod(period).Where("status", "published").First(session)?.Int("run_id")
        ?? throw WarehouseException.RunNotMade(
            $"{period.Title} has no published run. \"wem status {period.Name}\" says what it needs. "
            + "To use a trial, name its run.");

    /// <summary>Such as "the rules in force on 2010-02-01".</summary>
    public static string RulesOf(Row run) =>
        run.Has("rules_date") ? $"the rules in force on {run.Text("rules_date")}" : "the rules in force on each day";

    public static RunResult Result(Session session, int runId)
    {
        var run = Find(session, runId);
        var outcomes = Outcomes.OfRun(runId).Where("is_requested", true).Rows(session);
        var warnings = Doubts.WarningsOf(session, runId);
        return new(runId, run.Text("trading_period"))
        {
            IsTrial = run.Flag("is_trial"),
            Error = HasResults(run) ? null : run.Text("message"),
            Skipped = [.. Skips(outcomes).Select(skip => $"{skip.Calculations}: {skip.Reason}")],
            Gaps = GapText.Lines(new Selection("ops.run_gap").OfRun(runId).Rows(session)),
            FailedChecks = HasResults(run) ? [] : FailedChecks(session, runId),
            Warnings = [.. warnings.Lines()],
            SeriousWarnings = [.. warnings.Only(Doubts.Serious).Lines()],
        };
    }

    /// <summary>The calculations that a user would know of, whether they were made or not.</summary>
    public static Selection Outcomes { get; } =
        new Selection("runs.calculation_outcome").Where("is_supporting", false).OrderBy("sort_order");

    /// <summary>
    /// Those rows of <see cref="Outcomes"/> that were skipped, together where the reason is the same.
    /// </summary>
    public static IEnumerable<(string Calculations, string Reason)> Skips(IEnumerable<Row> outcomes) =>
        from outcome in outcomes
        where !outcome.Flag("is_in_use")
        group outcome.Text("calculation") by outcome.Text("skip_reason") into alike
        select (string.Join(", ", alike), alike.Key);

    public static List<Row> Warnings(Session session, int runId) =>
        new Selection("ops.run_warning").OfRun(runId).OrderBy("warning", "subject").Rows(session);

    public static Table List(Session session, Period? period)
    {
        var runs = Runs with
        {
            Columns =
            [
                "run_id", "trading_month", "status", "from_date", "to_date", "rules_date", "load_id",
                "previous_run_id", "started_by", "started_at", "duration_ms", "message", "trading_week",
                "adjustment_number", "scenario",
            ],
        };
        return (period is null ? runs : runs.OfPeriod(period)).OrderBy("run_id").Read(session);
    }

    /// <summary>What a run pinned, what it found, and how long each step took.</summary>
    public static Document Describe(Session session, int runId)
    {
        var run = Find(session, runId);
        var result = Result(session, runId);
        var sources = new Selection("ops.run_source", "calculation", "source_period", "source_run_id")
            .OfRun(runId).Where("source_run_id", ">", 0).OrderBy("calculation", "source_period");
        var checks = new Selection("ops.run_check", "calculation", "requirement", "failures")
            .OfRun(runId).OrderBy("calculation", "requirement");
        return new Document($"Run {runId} of {Period.Of(run)}: {run.Text("status")}")
            .Add(
                "",
                $"It covers {run.Text("from_date")} to {run.Text("to_date")}, under {RulesOf(run)}, "
                + $"with loads up to {run.Int("load_id")}.",
                run.Has("scenario") ? $"The scenario {run.Text("scenario")} lies over its facts." : "",
                run.Has("adjustment_number") ? $"It is adjustment {run.Int("adjustment_number")}." : "",
                $"{run.Text("started_by")} started it at {Formats.InMarketTime(run["started_at"])} market time, "
                + $"with wem {run.Text("program_version")}.",
                run.Text("message"))
            .Add("Serious warnings", [.. result.SeriousWarnings])
            .Add("Calculations", Calculations(session, Outcomes.OfRun(runId)))
            .Add("Settings", Settings(session, runId))
            .Add("Other periods read", sources.Read(session))
            .Add("Gaps", [.. result.Gaps])
            .Add("Warnings", [.. result.Warnings.Except(result.SeriousWarnings)])
            .Add("Checks", checks.Read(session))
            .Add("Failed checks", [.. result.FailedChecks])
            .Add("Steps", Steps(session, runId));
    }

    public static Table Settings(Session session, int runId) =>
        new Selection("ops.run_setting", "setting", "setting_value").OfRun(runId).OrderBy("setting").Read(session);

    public static Table Steps(Session session, int runId) =>
        new ReportRequest("run_step", Run: runId).Read(session).Without("run_id", "trading_month", "trading_week");

    public static Table Calculations(Session session, Selection outcomes) =>
        (outcomes with { Columns = ["calculation", "clause", "rule_version", "basis", "outcome"] }).Read(session);

    private static List<string> FailedChecks(Session session, int runId)
    {
        var offences = new Selection("report.run_offence").OfRun(runId).OrderBy("offender").Rows(session)
            .ToLookup(offence => offence.Text("requirement"), offence => offence.Text("offender"));
        var failed = new Selection("ops.run_check").OfRun(runId).Where("failures", ">", 0)
            .OrderBy("calculation", "requirement");
        return failed.Rows(session).ConvertAll(check =>
        {
            var requirement = check.Text("requirement");
            return $"{check.Text("calculation")}: {requirement}{Offenders([.. offences[requirement]])}";
        });
    }

    private static string Offenders(List<string> offenders)
    {
        var rest = offenders.Count > OffendersNamed
            ? $"; and {offenders.Count - OffendersNamed} more in the view run_offence"
            : "";
        return offenders.Count == 0 ? "" : $" ({string.Join("; ", offenders.Take(OffendersNamed))}{rest})";
    }
}
