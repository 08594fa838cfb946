using WemWarehouse.Engines;

namespace WemWarehouse.Runs;

/// <summary>
/// Why a period is not simply published. Each view is read once, and only if some period calls for it.
/// </summary>
internal sealed class StatusReasons(Session session)
{
    private readonly Dictionary<string, ILookup<string, Row>> read = [];

    /// <param name="state">A row of previews.period_status.</param>
    public List<string> Of(Row state)
    {
        var period = Period.Of(state);
        List<string> held = state["held_run_id"] is int runId
            ? [$"It is held: run {runId} was not published. {Holds.Remedy(period)}", .. Holds.Reasons(session, runId)]
            : [];
        return state.Text("status") switch
        {
            "ready" when held.Count > 0 => held,
            "stale" => [.. held, .. StaleCauses(period), .. Failure(period, isPublished: true)],
            "published" => [.. Threats(period)],
            "ready" => [.. Failure(period).DefaultIfEmpty("It is ready to settle.")],
            _ when !state.Flag("has_own_data") =>
                ["Only demand or meter readings are loaded for it, as for a month that is searched for peaks."],
            _ => [.. Lacks(period)],
        };
    }

    private IEnumerable<string> StaleCauses(Period period) =>
        from cause in Rows(new Selection("staleness.stale_cause").OrderBy("load_id", "reason"), period)
        select $"It is stale because {cause.Text("reason")}.";

    private IEnumerable<string> Threats(Period period) =>
        from threat in Rows(new Selection("staleness.stale_source").OrderBy("source_period", "load_id"), period)
        let use = threat.Text("source_use")
        select $"{char.ToUpperInvariant(use[0])}{use[1..]} the {threat.Text("source_figures")} "
            + $"of {threat.Text("source_period")}, where {threat.Text("reason")}. "
            + $"Publishing that again {(threat.Flag("names_source_figures") ? "may" : "will")} "
            + $"make this {period.Noun} stale.";

    private IEnumerable<string> Failure(Period period, bool isPublished = false)
    {
        var attempts = Rows(new Selection("previews.standing_attempt").OrderBy("run_id"), period);
        if (attempts.LastOrDefault() is not { } attempt)
            return [];
        var run = RunLedger.Result(session, attempt.Int("run_id"));
        string[] retirement = isPublished
            ? [$"If it was published by mistake, \"wem retire {period.Name} --reason TEXT\" takes it back."]
            : [];
        return [$"Run {run.RunId} could not publish it. {run.Error}", .. run.Gaps, .. run.FailedChecks, .. retirement];
    }

    private IEnumerable<string> Lacks(Period period)
    {
        var gaps = GapText.Lines(Rows(new Selection("previews.period_gap"), period));
        if (gaps.Count > 0)
            return gaps;
        var outcomes = Rows(RunLedger.Outcomes.Where("scope_type", "preview"), period);
        return RunLedger.Skips(outcomes).Select(skip => $"{skip.Calculations} would be skipped: {skip.Reason}");
    }

    private IEnumerable<Row> Rows(Selection view, Period period)
    {
        if (!read.TryGetValue(view.Source, out var byPeriod))
            read[view.Source] = byPeriod = view.Rows(session).ToLookup(row => row.Text("trading_period"));
        return byPeriod[period.Name];
    }
}
