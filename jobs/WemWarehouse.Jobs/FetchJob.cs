using Hangfire;
using WemWarehouse.Engines;
using WemWarehouse.Fetching;
using WemWarehouse.Reports;

namespace WemWarehouse.Jobs;

/// <summary>Fetches the weeks that have begun, and whose last adjustment is still to come.</summary>
internal sealed class FetchJob(Database database, JobSettings settings, Alerts alerts)
{
    public const string Name = "fetch";

    /// <summary>The operator has rewritten its files by about half past eight.</summary>
    public const string Schedule = "45 8 * * *";

    [AutomaticRetry(Attempts = 0)]
    [JobDisplayName("Fetch the public files")]
    public void Run(CancellationToken stop) => alerts.Watch("The fetch", () =>
    {
        // Another server that shares the queue may have scheduled it.
        if (settings is not { FetchesDaily: true, Site: { } site } || OpenWeeks() is not [_, ..] weeks)
            return;

        var options = site with { LoadedBy = "fetch job", Clock = settings.Clock };
        var results = new Fetcher(database, options).Fetch(weeks, stop);
        var loads = results.SelectMany(result => result.Loads).ToList();
        var changes = Formats.Counted(loads.Count(load => load.RowsAdded + load.RowsWithdrawn > 0), "load");
        settings.Log($"Fetched the weeks of {weeks[0].Name} to {weeks[^1].Name}: {changes} changed something.");
        foreach (var warning in loads.SelectMany(load => load.Warnings))
            settings.Log($"warning: {warning}");
        if (results.SelectMany(result => result.Problems).ToList() is [_, ..] problems)
            alerts.Raise("fetch_failed", "Some of the operator's files were not loaded.", problems);
    });

    private List<Period> OpenWeeks()
    {
        var today = MarketTime.TradingDayAt(settings.Clock.GetUtcNow());
        var open = new Selection("report.settlement_calendar", "trading_week")
            .Where("trading_week", "<=", today)
            .Where("adjustment_3_date", ">=", today)
            .OrderBy("trading_week");
        return database.Read(open.Rows).ConvertAll(week => Period.WeekOf(week.Date("trading_week")));
    }
}
