using Hangfire;
using Hangfire.States;
using Microsoft.Extensions.Hosting;
using WemWarehouse.Engines;

namespace WemWarehouse.Jobs;

/// <summary>
/// Queues the jobs: on a schedule, at start-up to catch up, when files are ready, and when another process has loaded
/// or published.
/// </summary>
internal sealed class Dispatcher(
    Database database, JobSettings settings, Inbox inbox, IBackgroundJobClient jobs, IRecurringJobManager schedule)
    : BackgroundService
{
    private static readonly TimeSpan Tick = TimeSpan.FromMilliseconds(500);

    private readonly string queue = JobQueues.Own(settings);
    private (int LoadId, int RunId)? ledgerMark;
    private bool wasWaiting;

    public override Task StartAsync(CancellationToken cancellationToken)
    {
        try
        {
            var inMarketTime = new RecurringJobOptions { TimeZone = MarketTimeZone.Zone };
            schedule.AddOrUpdate<MonthEndJob>("month-end", job => job.Run(), settings.Schedule, inMarketTime);
            ScheduleFetch(inMarketTime);
        }
        catch (ArgumentException)
        {
            throw WarehouseException.BadRequest(
                $"\"{settings.Schedule}\" is not a cron expression. "
                + $"\"{JobSettings.DefaultSchedule}\" is 09:00 market time each day.");
        }

        return base.StartAsync(cancellationToken);
    }

    protected override async Task ExecuteAsync(CancellationToken stoppingToken)
    {
        using var timer = new PeriodicTimer(Tick);
        var ticksBetweenLedgerReads = (int)Math.Ceiling(settings.LedgerPoll / Tick);
        string? lastFault = null;
        for (var ticks = 0; await timer.WaitForNextTickAsync(stoppingToken); ticks++)
        {
            try
            {
                Dispatch(readsLedger: ticks % ticksBetweenLedgerReads == 0);
            }
            catch (Exception e) when (
                e is WarehouseException or IOException or UnauthorizedAccessException or BackgroundJobClientException)
            {
                // The database or the folder may come back, so keep looking, and say so once.
                if (e.Message != lastFault)
                    settings.Log(lastFault = e.Message);
            }
        }
    }

    private void ScheduleFetch(RecurringJobOptions options)
    {
        if (!settings.FetchesDaily)
            return;
        schedule.AddOrUpdate<FetchJob>(FetchJob.Name, job => job.Run(default), FetchJob.Schedule, options);
        jobs.Create<FetchJob>(job => job.Run(default), new EnqueuedState(queue));
    }

    private void Dispatch(bool readsLedger)
    {
        if (inbox.TryClaimTurn())
            jobs.Create<InboxJob>(job => job.Run(), new EnqueuedState(queue));

        var isWaiting = inbox.HasWaitingFiles();
        var hasCleared = wasWaiting && !isWaiting;
        wasWaiting = isWaiting;
        if (isWaiting || !(readsLedger || hasCleared))
            return;

        var previewed = database.Read(new Selection("previews.previewed_change").First)!;
        var mark = (previewed.Int("load_id"), previewed.Int("published_run_id"));
        if (mark != ledgerMark || hasCleared)
            jobs.Create<MonthEndJob>(job => job.Run(), new EnqueuedState(queue));
        ledgerMark = mark;
    }
}
