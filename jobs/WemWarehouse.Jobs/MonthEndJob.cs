using Hangfire;
using WemWarehouse.Runs;

namespace WemWarehouse.Jobs;

/// <summary>Publishes every finished month that the ledger says is due, oldest first.</summary>
internal sealed class MonthEndJob(Database database, JobSettings settings, Inbox inbox, Alerts alerts, IBackgroundJobClient jobs)
{
    [AutomaticRetry(Attempts = 0)]
    [JobDisplayName("Month-end")]
    public void Run() => alerts.Watch("Month-end", () =>
    {
        // The ledger is asked again after each month, because publishing one can make later ones stale.
        for (var after = ""; NextDue(after) is { } month && !inbox.HasWaitingFiles(); after = month)
        {
            var request = RunRequest.From(month, new()) with { StartedBy = "month-end job" };
            switch (database.Change(session => Settler.SettleIfDue(session, request, settings.RepublishesStale)))
            {
                case { Succeeded: true } run:
                    settings.Log($"Run {run.RunId} published {month}.");
                    foreach (var warning in run.Warnings)
                        settings.Log($"warning: {warning}");
                    break;
                case { } run:
                    alerts.Raise("run_failed", $"Run {run.RunId} of {month} failed, and the month waits for more data. {run.Error}", [.. run.Gaps, .. run.FailedChecks]);
                    break;
            }

            database.Engine.GiveWay();
        }

        jobs.Enqueue<ReconcileJob>(job => job.Run());
    });

    private string? NextDue(string after) => database
        .Read(session => session.Rows(
            "SELECT trading_month, status FROM runs.due_month WHERE trading_month > @after AND last_date < @today ORDER BY trading_month",
            new { after, today = MarketTime.TradingDayAt(settings.Clock.GetUtcNow()) }))
        .Find(due => settings.RepublishesStale || due.Text("status") == "ready")?.Text("trading_month");
}
