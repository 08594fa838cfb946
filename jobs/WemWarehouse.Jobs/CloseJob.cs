using Hangfire;
using WemWarehouse.Books;
using WemWarehouse.Engines;
using WemWarehouse.Reports;

namespace WemWarehouse.Jobs;

/// <summary>
/// Drafts each participant's next close once its month has ended, and keeps its own drafts current. It never approves,
/// and leaves a person's draft alone.
/// </summary>
internal sealed class CloseJob(Database database, JobSettings settings, Alerts alerts)
{
    [AutomaticRetry(Attempts = 0)]
    [JobDisplayName("Draft the month's close")]
    public void Run() => alerts.Watch("The close", () =>
    {
        var lastEnded = Period.MonthOf(MarketTime.TradingDayAt(settings.Clock.GetUtcNow()).AddMonths(-1));
        var latest = database.Read(MonthClose.All.Rows).DistinctBy(close => close.Text("participant")).ToList();
        foreach (var close in latest)
            Continue(close, lastEnded);

        var begun = latest.Select(close => close.Text("participant"));
        foreach (var participant in database.Read(session => Newcomers(session, lastEnded)).Except(begun))
            Draft(new(lastEnded, participant), isNew: true);
    });

    /// <summary>Loading accounts says that the books are kept here, and the setting participants says whose.</summary>
    private static string[] Newcomers(Session session, Period month)
    {
        var weeks = new Selection("previews.known_period")
            .Where("trading_period", ">=", Period.WeekOf(month.First).Name)
            .Where("trading_period", "<=", Formats.Plain(month.Last));
        if (!new Selection("market.account").Where("retired_load_id IS NULL").Any(session) || !weeks.Any(session))
            return [];

        var named = new Selection("market.setting").Where("setting", "participants").Where("retired_load_id IS NULL");
        return named.Where("value", "<>", "*").First(session)?.Text("value").Split(',') ?? [];
    }

    private void Continue(Row latest, Period lastEnded)
    {
        var close = MonthClose.Of(latest);
        var next = close with { Month = close.Month.Next };
        var isNextDue = next.Month.First <= lastEnded.First;
        if (latest.Has("approved_at"))
        {
            if (isNextDue)
                Draft(next, isNew: true);
            return;
        }

        if (isNextDue)
            alerts.RaiseOnce("close_waits", $"{next} waits for that of {close.Month.Name} to be approved.");
        var isOwn = latest.Text("drafted_by") == Closer.Job;
        if (isOwn && database.Read(session => new CloseReport(session, close).MayHaveMoved))
            Draft(close, isNew: false);
    }

    private void Draft(MonthClose close, bool isNew)
    {
        try
        {
            var cautions = database.Change(session =>
            {
                new Closer(session, close, Closer.Job).Draft();
                return new CloseReport(session, close).Cautions();
            });
            if (isNew)
                alerts.Raise("close_drafted", $"{close} is drafted, and waits to be approved.", cautions);
            else
                settings.Log($"{close} was drafted again, since data has come.");
        }
        catch (WarehouseException e) when (e.Failure != Failure.DatabaseUnreachable)
        {
            alerts.RaiseOnce("close_waits", $"{close} waits. {e.Message}");
        }
    }
}
