using WemWarehouse.Engines;
using WemWarehouse.Reports;

namespace WemWarehouse.Runs;

/// <summary>Each participant's Trading Margin as a day begins.</summary>
internal sealed class Prudentials(Session session, DateOnly asAt)
{
    /// <summary>The unpublished weeks that have had data loaded since they were last estimated.</summary>
    public static Selection Unestimated { get; } = new Selection("prudentials.week_to_estimate").OrderBy("from_date");

    /// <summary>Those that are unpaid.</summary>
    public List<Period> Outdated() => Unestimated
        .Where("from_date", "<", asAt)
        .Where("payment_date", ">", asAt)
        .Rows(session)
        .ConvertAll(Period.Of);

    public void Estimate(string startedBy, Action<string> progress) =>
        Estimate(session, Outdated(), startedBy, progress);

    /// <summary>Settles each week as a trial with gaps allowed, so that an estimate can be explained.</summary>
    public static void Estimate(Session session, List<Period> weeks, string startedBy, Action<string> progress)
    {
        foreach (var week in weeks)
        {
            progress($"Estimating {week}");
            var request = RunRequest.From(week, new() { AllowGaps = true }) with { StartedBy = startedBy };
            var trial = Settler.Settle(session, request);
            session.Call("prudentials.mark_estimate", new { run_id = trial.RunId });
        }
    }

    public Table Positions(string? participant)
    {
        var positions = new Selection("prudentials.prudential_position").Where("scenario_id", 0).Where("as_at", asAt)
            .OrderBy("participant");
        return (participant is null ? positions : positions.Where("participant", participant)).Read(session)
            .Without("scenario_id", "basis");
    }

    public Table UnpaidWeeks(string participant) =>
        session.Call("prudentials.unpaid_weeks", new { participant, as_at = asAt })
            .WithoutBlank("has_serious_warnings");

    public IEnumerable<string> Cautions(Table positions)
    {
        IEnumerable<string> Naming(string text, Func<Row, bool> test) =>
            positions.Rows.Where(test).Select(row => row.Text("participant")).ToList() is [_, ..] named
                ? [Doubts.Sentence(text, named)]
                : [];
        int Most(string column) => positions.Rows.Select(row => row.Int(column)).DefaultIfEmpty().Max();
        string Days(string column, string what) =>
            Most(column) == 0 ? "" : $"Unsettled days {what}: {Formats.Plain(Most(column))}.";

        var doubted = new Selection("staleness.stale_cause", "trading_period").OrderBy("trading_period").Rows(session)
            .Select(Period.Of)
            .Where(period => period.Type == PeriodType.Week)
            .Select(week => week.Name)
            .ToList();
        string[] cautions =
        [
            .. Naming(
                $"{Doubts.SeriousLead}The Outstanding Amount has lines with serious warnings, so it may be wrong",
                row => row.Flag("has_serious_warnings")),
            .. Naming(
                "The Outstanding Amount leaves out lines that are not known, and have never been",
                row => row.Flag("is_incomplete")),
            .. Naming("Some lines are not known, so their recent means stand in", row => row.Int("averaged_lines") > 0),
            AgeOfMeans(positions),
            .. Omissions(),
            .. Naming("The Trading Margin is below 0", row => row["trading_margin"] is < 0m),
            .. Naming("No credit-support is loaded, so there is no Trading Limit", row => !row.Has("credit_support")),
            Days("computed_days", "that are computed from what is loaded"),
            Days("averaged_days", "that lack data, so that the mean of the last 28 known days stands in"),
            Days("unknown_days", "that are left out, because nothing is known yet from which to estimate them"),
            doubted.Count == 0 ? "" : Doubts.Sentence("These weeks are stale, and count as published", doubted),
        ];
        return cautions.Where(caution => caution.Length > 0);
    }

    private string AgeOfMeans(Table positions) => positions.Rows.Min(row => row["mean_date"] as DateOnly?) is { } day
        ? $"The oldest mean that stands in is of the days up to {Formats.Plain(day)}, "
            + $"which is {Formats.Counted(asAt.DayNumber - day.DayNumber, "day")} before."
        : "";

    private IEnumerable<string> Omissions()
    {
        var weeks = new Selection("prudentials.omitting_week").Where("from_date", "<", asAt).OrderBy("from_date")
            .Where("due_date", ">", asAt)
            .Rows(session);
        return from week in weeks
               group week.Text("trading_period") by week.Text("omission") into alike
               select Doubts.Sentence(alike.Key, alike);
    }
}
