using Hangfire;
using WemWarehouse.Engines;
using WemWarehouse.Runs;

namespace WemWarehouse.Jobs;

/// <summary>
/// Publishes every finished week and month that the ledger says is due, each after any that it reads. Hangfire's
/// storage knows the job by this name.
/// </summary>
internal sealed class MonthEndJob(
    Database database, JobSettings settings, Inbox inbox, Alerts alerts, IBackgroundJobClient jobs)
{
    [AutomaticRetry(Attempts = 0)]
    [JobDisplayName("Settle what is due")]
    public void Run() => SettleDue(startedBy: null, progress: _ => { });

    /// <param name="startedBy">The person who asked for it, if it was not the schedule.</param>
    /// <param name="progress">Told of each period as it begins.</param>
    public void SettleDue(string? startedBy, Action<string> progress) => alerts.Watch("Settlement", () =>
    {
        // The ledger is asked again after each period, because publishing one can make others ready or stale.
        var tried = new HashSet<Period>();
        var stopped = new HashSet<Period>();
        while (Due().FirstOrDefault(due => !tried.Contains(due)) is { } period && !inbox.HasWaitingFiles())
        {
            if (settings.Stopping.IsCancellationRequested)
                return;
            tried.Add(period);
            progress($"Settling {period}");
            if (!TrySettle(period, startedBy ?? $"{period.Noun}-end job", stopped))
                stopped.Add(period);
            database.Engine.GiveWay();
        }

        jobs.Enqueue<ReconcileJob>(job => job.Run());
        jobs.Enqueue<PruneJob>(job => job.Run());
        if (!inbox.HasWaitingFiles())
            jobs.Enqueue<CloseJob>(job => job.Run());
    });

    private IEnumerable<Period> Due()
    {
        var today = MarketTime.TradingDayAt(settings.Clock.GetUtcNow());
        var due = new Selection("previews.due_period")
            .Where("due_after", "<", today)
            .OrderBy("due_after", "period_type", "trading_period");
        return database.Read(due.Rows)
            .Where(row => settings.RepublishesStale || row.Text("status") == "ready")
            .Select(Period.Of);
    }

    /// <summary>False if a fault stopped it, or stopped a period whose results it reads.</summary>
    private bool TrySettle(Period period, string startedBy, HashSet<Period> stopped)
    {
        try
        {
            if (stopped.Count > 0 && Sources(period).FirstOrDefault(stopped.Contains) is { } source)
            {
                settings.Log($"{period.Title} waits for {source}, whose results it reads.");
                return false;
            }

            Settle(period, startedBy);
            return true;
        }
        catch (Exception e)
        {
            alerts.Raise("job_failed", $"Settlement of {period} stopped, and will be tried again: {e.Message}", []);
            return false;
        }
    }

    private IEnumerable<Period> Sources(Period period) =>
        from read in database.Read(new Selection("previews.read_period").OfPeriod(period).Rows)
        select Period.Parse(read.Text("source_period"));

    private void Settle(Period period, string startedBy)
    {
        var request = RunRequest.From(period, new()) with { StartedBy = startedBy, IsUnattended = true };
        var run = database.Change(session => Settler.SettleIfDue(session, request, settings.RepublishesStale));
        if (run is null)
            return;
        if (!run.Succeeded)
        {
            var text = $"Run {run.RunId} of {period} failed, and the {period.Noun} waits for more data. {run.Error}";
            alerts.Raise("run_failed", text, [.. run.Gaps, .. run.FailedChecks]);
            return;
        }

        if (run.IsTrial)
        {
            var reasons = database.Read(session => Holds.Reasons(session, run.RunId));
            alerts.Raise(
                "period_held", $"{period.Title} is held, and was not published. {Holds.Remedy(period)}", reasons);
            return;
        }

        settings.Log($"Run {run.RunId} published {period}.");
        foreach (var warning in run.Warnings)
            settings.Log($"warning: {warning}");
    }
}
