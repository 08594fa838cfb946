using WemWarehouse.Engines;
using WemWarehouse.Reports;
using WemWarehouse.Runs;

namespace WemWarehouse.Web.Pages;

/// <summary>Every month at a glance, with a calendar of what data has come.</summary>
internal static class MonthsPage
{
    private const int MonthsOnCalendar = 12;
    private static readonly string[] Series = ["prices", "generation", "meter-readings", "system-demand"];

    public static Screen Build(Visit visit) => visit.Database.Read(session =>
    {
        var months = session.Rows("""
            SELECT s.trading_month, s.status, s.published_run_id, r.reconciliation
            FROM report.month_status AS s
            JOIN runs.known_month AS k ON k.trading_month = s.trading_month
            LEFT JOIN report.reconciliation_status AS r ON r.trading_month = s.trading_month
            WHERE k.has_own_data = 1 ORDER BY s.trading_month DESC
            """);
        var reasons = Status.Reasons(session, months);
        var overview = new Table(
            [new("trading_month", typeof(string)), new("status", typeof(string)), new("published_run_id", typeof(int)), new("reconciliation", typeof(string)), new("note", typeof(string))],
            [.. months.Select(m => new[]
            {
                m["trading_month"], m["status"], m["published_run_id"], m["reconciliation"] ?? "no_statement", string.Join('\n', reasons[m.Text("trading_month")].Take(4)),
            })]);

        var shown = months.Where(m => visit["year"] is not { } year || m.Text("trading_month")[..4] == year).Take(MonthsOnCalendar).Reverse().ToList();
        var years = months.Count <= MonthsOnCalendar ? [] : months.Select(m => m.Text("trading_month")[..4]).Distinct().Select(year => new Link(year, $"/?year={year}")).ToList();
        return new Screen("Months", "Months")
        {
            Lead = $"Settlement in {visit.Database.Engine.Name}. These figures are a recomputation, not official statements.",
            Actions = [new("Run month-end now", "/month-end", IsPost: true)],
            Blocks =
            [
                new Grid("Status", overview)
                {
                    WhenEmpty = "No month has data yet. Load files with \"wem load\", or copy them into the inbox.",
                    LinkOf = (row, column) => column == "reconciliation" && row.Text(column) != "no_statement"
                        ? $"{Links.Month(row.Text("trading_month"))}/reconciliation"
                        : Links.Usual(row, column),
                },
                .. shown.Count == 0 ? Array.Empty<Block>() : [new Calendar("Data coverage", Cards(session, shown), years)],
            ],
        };
    });

    private static List<MonthCard> Cards(Session session, List<Row> months)
    {
        var coverage = session
            .Rows(
                "SELECT * FROM report.coverage WHERE trading_date >= @first AND trading_date < @next",
                new { first = Formats.FirstDay(months[0].Text("trading_month")), next = Formats.FirstDay(months[^1].Text("trading_month")).AddMonths(1) })
            .ToDictionary(row => (row.Date("trading_date"), row.Text("kind")));
        Cover CoverOf(DateOnly day, string kind) => coverage.GetValueOrDefault((day, kind)) is { } row
            ? new(row.Int("values_loaded") >= row.Int("values_expected") ? "full" : "part", $"{kind}: {row.Int("values_loaded")} of {row.Int("values_expected")}")
            : new("none", $"{kind}: none");

        return months.ConvertAll(m => new MonthCard(
            m.Text("trading_month"), m.Text("status"),
            [.. Formats.DaysOf(m.Text("trading_month")).Select(day => (day, (IReadOnlyList<Cover>)[.. Series.Select(kind => CoverOf(day, kind))]))]));
    }
}
