using WemWarehouse.Engines;
using WemWarehouse.Explaining;
using WemWarehouse.Inputs.Parsing;
using WemWarehouse.Reports;
using WemWarehouse.Runs;

namespace WemWarehouse.Web.Pages;

/// <summary>From a participant's statement down to a charge, a day and an interval.</summary>
internal static class StatementPages
{
    private const string OfCharge = "FROM history.charge_interval WHERE run_id = @run_id AND participant = @participant AND charge = @charge";

    public static Screen Statement(Visit visit) => visit.Database.Read(session =>
    {
        var (month, participant, run) = Subject(visit, session);
        var (runId, own) = (run.Int("run_id"), new { run_id = run.Int("run_id"), participant });
        var lines = session.Query(
            $"""
            SELECT a.charge, c.clause, a.amount{(run.Has("previous_run_id") ? ", a.previous_amount, a.adjustment" : "")}
            FROM history.adjustment AS a JOIN report.dim_charge AS c ON c.charge = a.charge
            WHERE a.run_id = @run_id AND a.participant = @participant ORDER BY c.sort_order
            """,
            own);
        var net = session.FirstRow("SELECT CAST(SUM(amount) AS decimal(18, 2)) AS amount FROM history.statement_line WHERE run_id = @run_id AND participant = @participant", own)!;
        var ircr = session.Query("SELECT ircr_mw, ilrcr_mw, ntdlrcr_mw, tdlrcr_mw, new_meter_mw FROM history.ircr WHERE run_id = @run_id AND participant = @participant", own);

        List<Block> blocks = [new Grid("Statement", lines) { LinkOf = (row, column) => column is "charge" or "amount" ? Links.Charge(month, participant, row.Text("charge"), runId) : null }];
        if (ircr.Rows.Any())
            blocks.Add(new Grid("Capacity requirement", ircr) { LinkOf = (_, column) => column == "ircr_mw" ? Links.Charge(month, participant, Question.Ircr, runId) : null });
        return new Screen(participant, "Months")
        {
            Status = run.Text("status"),
            Lead = net.Has("amount") ? $"Net {Formats.Money(net["amount"])} for {Labels.Month(month)}, from run {runId}. A positive amount is paid to the participant." : null,
            Trail = [Links.Home, new(Labels.Month(month), Links.Month(month))],
            Actions = run["previous_run_id"] is int previous ? [new($"What changed since run {previous}", Links.With("/diff", ("from", previous), ("to", runId), ("attribute", "on")))] : [],
            Blocks = blocks,
        };
    });

    public static Screen Charge(Visit visit) => visit.Database.Read(session =>
    {
        var (month, participant, run) = Subject(visit, session);
        var (runId, charge) = (run.Int("run_id"), Words.Standard(visit.Required("charge")));
        DateOnly? day = visit["day"] is { } text ? Formats.ParseDay(text) : null;
        (DateOnly, int)? interval = day is not null && visit["interval"] is { } number ? Question.ParseInterval($"{Formats.Plain(day)}/{number}") : null;
        string To(object? onDay = null, object? atInterval = null) => Links.Charge(month, participant, charge, runId, onDay, atInterval);
        string? ToInterval(Row row, string column) => column == "interval_number" && row.Has(column) ? To(row["trading_date"], row[column]) : null;

        var explanation = Explainer.Explain(session, new(month, participant, charge, runId, interval));
        List<Link> trail = [Links.Home, new(Labels.Month(month), Links.Month(month)), new(participant, Links.Statement(month, participant, runId))];
        var screen = new Screen(Labels.Of(charge), "Months") { Status = run.Text("status"), Lead = explanation.Title, Trail = trail };
        var explained = Visit.Blocks(explanation, ToInterval).ToList();
        if (day is not { } chosen)
            return screen with { Blocks = [.. ByDay(session, month, new { run_id = runId, participant, charge }, date => To(date), explained)] };

        trail.Add(new(Labels.Of(charge), To()));
        if (interval is var (_, at))
        {
            trail.Add(new(Labels.Day(chosen), To(chosen)));
            var detail = explained.FindIndex(block => block.Heading.StartsWith(Formats.Plain(chosen), StringComparison.Ordinal));
            return screen with { Title = $"Interval {at}", Blocks = [.. explained[detail..], .. explained[..detail]] };
        }

        var intervals = session.Query(
            $"""
            SELECT c.trading_date, c.interval_number, i.start_time, i.is_peak, CAST(c.amount AS decimal(18, 2)) AS amount
            FROM (SELECT trading_date, interval_number, amount {OfCharge} AND trading_date = @day) AS c
            JOIN report.dim_interval AS i ON i.interval_number = c.interval_number ORDER BY c.interval_number
            """,
            new { run_id = runId, participant, charge, day = chosen });
        var amounts = intervals.Rows.ToDictionary(r => r.Int("interval_number"), r => r["amount"] as decimal?);
        Point PointOf(int i) => new(Formats.Plain(MarketTime.StartOf(chosen, i))[11..16], amounts.GetValueOrDefault(i), To(chosen, i));
        return screen with
        {
            Title = Labels.Day(chosen),
            Blocks = [new Charts([new("$ an interval", [.. Enumerable.Range(1, 48).Select(PointOf)], IsLine: false, PerTick: 8)]), new Grid("By interval", intervals) { LinkOf = ToInterval }],
        };
    });

    private static List<Block> ByDay(Session session, string month, object own, Func<object?, string> linkTo, List<Block> explained)
    {
        var days = session.Query($"SELECT trading_date, COUNT(*) AS intervals, CAST(SUM(amount) AS decimal(18, 2)) AS amount {OfCharge} GROUP BY trading_date ORDER BY trading_date", own);
        var amounts = days.Rows.ToDictionary(r => r.Date("trading_date"), r => r["amount"] as decimal?);
        return amounts.Count == 0 ? explained :
        [
            new Charts([new("$ a day, before any cap. Choose a day to see its intervals.", [.. Formats.DaysOf(month).Select(d => new Point(Labels.Day(d), amounts.GetValueOrDefault(d), linkTo(d)))], IsLine: false, PerTick: 7)]),
            .. explained,
            new Grid("By day", days) { LinkOf = (row, column) => column == "trading_date" ? linkTo(row[column]) : null },
        ];
    }

    private static (string Month, string Participant, Row Run) Subject(Visit visit, Session session)
    {
        var run = RunLedger.Successful(session, visit.Number("run") ?? RunLedger.RequirePublished(session, visit.Month));
        return (run.Text("trading_month"), Words.Code(visit.Required("participant")), run);
    }
}
