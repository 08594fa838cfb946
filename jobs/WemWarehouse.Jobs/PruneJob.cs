using Hangfire;
using WemWarehouse.Engines;
using WemWarehouse.Reports;
using WemWarehouse.Runs;

namespace WemWarehouse.Jobs;

/// <summary>Prunes the estimates and held runs that nothing uses any longer, and no trial of a person's.</summary>
internal sealed class PruneJob(Database database, JobSettings settings, Alerts alerts)
{
    [AutomaticRetry(Attempts = 0)]
    [JobDisplayName("Prune spent trials")]
    public void Run() => alerts.Watch("Pruning", () =>
    {
        var today = MarketTime.TradingDayAt(settings.Clock.GetUtcNow());
        var spent = new Selection("runs.spent_trial").Where("started_on", "<", today.AddDays(-settings.SpentTrialDays));
        if (!database.Read(spent.Any))
            return;
        var pruned = database.Change(session => Pruner.Prune(session, spent));
        settings.Log($"Pruned {Formats.Counted(pruned.Count, "trial")} that nothing uses any longer.");
    });
}
