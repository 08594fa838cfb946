using Hangfire;
using WemWarehouse.Disputes;
using WemWarehouse.Reports;

namespace WemWarehouse.Jobs;

/// <summary>
/// Compares each published run with the operator's statement, once for each version of either, and
/// gives warning of each deadline that nears while a difference has no notice lodged.
/// </summary>
internal sealed class ReconcileJob(Database database, JobSettings settings, Alerts alerts)
{
    [AutomaticRetry(Attempts = 0)]
    [JobDisplayName("Reconcile")]
    public void Run() => alerts.Watch("Reconciliation", () =>
    {
        foreach (var result in database.Change(Reconciliation.RecordDue))
        {
            var lines = Described(result.Differences);
            if (lines.Count > 0)
                alerts.Raise("statement_differs", result.Verdict, lines);
            else
                settings.Log(result.Verdict);
        }

        RemindOfDeadlines();
    });

    private void RemindOfDeadlines()
    {
        var today = MarketTime.DateAt(settings.Clock.GetUtcNow());
        var nearing = database.Change(session => Disagreements.TakeDeadlineAlerts(session, today));
        var weeks = nearing.GroupBy(line => (Period: Period.Of(line), Due: line.Text("disagreement_deadline")));
        foreach (var week in weeks)
        {
            var text = $"{week.Key.Period.Title} still differs from the operator's statement, and its disagreement "
                + $"deadline is 17:00 on {week.Key.Due}.";
            var lines =
                from line in week
                select $"{line.Text("participant")} {line.Text("charge")}: {Formats.Money(line["unlodged_amount"])}";
            alerts.Raise("disagreement_deadline", text, [.. lines]);
        }
    }

    private static List<string> Described(Table differences) =>
    [
        .. from line in differences.Rows
           let day = differences.Has("trading_date") ? $" on {line.Text("trading_date")}" : ""
           select $"{line.Text("participant")} {line.Text("charge")}{day}: ours {Formats.Money(line["amount"])}, "
               + $"the operator's {Formats.Money(line["operator_amount"])}, "
               + $"difference {Formats.Money(line["difference"])}",
    ];
}
