using WemWarehouse.Disputes;
using WemWarehouse.Engines;
using WemWarehouse.Reports;
using WemWarehouse.Runs;
using WemWarehouse.Web.People;

namespace WemWarehouse.Web.Pages;

/// <summary>Every week and month at a glance, with a calendar of what data has come for the months.</summary>
internal static class HomePage
{
    private const int MonthsOnCalendar = 12;
    private const int ReasonsShown = 4;
    private const string NoStatement = "no_statement";
    private const string NotCompared = "statement_loaded";

    private static readonly string[] Series = ["prices", "generation", "meter-readings", "system-demand"];

    public static Screen Build(Visit visit) => visit.Database.Read(session =>
    {
        var periods = Status.Periods.Where("has_own_data", 1).OrderBy("trading_period DESC").Rows(session)
            .ToLookup(state => Period.Of(state).Type);
        var weeks = periods[PeriodType.Week].ToList();
        var months = periods[PeriodType.Month].ToList();

        if (periods.Count == 0 && (visit.CanWrite || visit.Caller == Caller.Visitor))
            return new SetupPage(visit, session).Screen();

        var blocks = new List<Block>();
        if (months.Count == 0 && weeks.TrueForAll(week => !week.Has("published_run_id")) && visit.CanWrite)
            blocks.Add(new LinkList("No week has a bill yet", [SetupPage.Onward]));
        if (weeks.Exists(week => week.Has("published_run_id")))
            blocks.AddRange(Money(session, BillBlocks.AsAt(visit, session)));
        if (Disagreements.OpenDifferences.Read(session) is var open && open.Rows.Any())
            blocks.Add(ReconciliationPages.Open(open));
        if (weeks.Count > 0)
            blocks.Add(Overview(session, "Weeks", "trading_week", weeks));
        if (months.Count > 0 || weeks.Count == 0)
            blocks.Add(Overview(session, "Months", "trading_month", months));
        if (periods.Count > 0)
            blocks.Add(ParticipantPage.Everyone(session));
        if (Coverage(session, months, visit["year"]) is { } coverage)
            blocks.Add(coverage);
        return new Screen(SetupPage.OwnCodes(session) is [var own] ? own : "The market", Links.Home.Text)
        {
            Actions = [new("Settle what is due now", "/month-end", IsPost: true)],
            Blocks = blocks,
        };
    });

    /// <summary>For the one participant whose bill this is, or else a line for each.</summary>
    private static IEnumerable<Block> Money(Session session, DateOnly asAt)
    {
        if (SetupPage.OwnCodes(session) is [var own])
        {
            var next = BillBlocks.Next(BillBlocks.Payments(session, asAt, own).Rows, own, asAt);
            return [next, .. BillBlocks.Trend(BillBlocks.Recent(session, own), own)];
        }

        var payments = BillBlocks.Payments(session, asAt, participant: null);
        var first = payments.Values.DistinctBy(payment => payment[payments.IndexOf("participant")]);
        var shown = DoubtBlocks.Marked(new(payments.Columns, [.. first]));
        return
        [
            new Grid("Each participant's next payment", shown.Without("scenario_id", "paid_date"))
            {
                Note = $"As at {Labels.Date(asAt)}.",
                WhenEmpty = "Nothing is known to fall due in the next eight weeks.",
                LinkOf = (row, column) => column == "participant" ? Links.Participant(row.Text(column)) : null,
            },
        ];
    }

    private static Grid Overview(Session session, string heading, string periodColumn, List<Row> periods)
    {
        var reasons = new StatusReasons(session);
        var reconciled = new Selection("disputes.reconciliation_status").Rows(session)
            .ToDictionary(row => row.Text("trading_period"), row => row.Text("reconciliation"));
        var stated = new Selection("disputes.stated_period").Rows(session).Select(row => row.Text("trading_period"));
        foreach (var period in stated)
            reconciled.TryAdd(period, NotCompared);
        var doubted = Status.Marks(session);
        TableColumn[] columns =
        [
            new(periodColumn, typeof(string)),
            new("status", typeof(string)),
            new("published_run_id", typeof(int)),
            new("reconciliation", typeof(string)),
            new("note", typeof(string)),
            new("doubts", typeof(string)),
        ];
        var rows = periods.ConvertAll(state => new[]
        {
            state["trading_period"],
            state.Has("held_run_id") ? "held" : state["status"],
            state["published_run_id"],
            reconciled.GetValueOrDefault(state.Text("trading_period"), NoStatement),
            string.Join('\n', reasons.Of(state).Take(ReasonsShown).Select(PageWords.Of)),
            doubted.GetValueOrDefault(state.Text("trading_period")),
        });
        return new(heading, new Table(columns, rows).WithoutBlank("note", "doubts"))
        {
            WhenEmpty = "No week or month has data yet. Upload files, or copy them into the inbox.",
            LinkOf = (row, column) => column == "reconciliation" && row.Text(column) is not (NoStatement or NotCompared)
                ? Links.Reconciliation(Period.Parse(row.Text(periodColumn)))
                : Links.Usual(row, column),
        };
    }

    private static Calendar? Coverage(Session session, List<Row> months, string? year)
    {
        static string YearOf(Row month) => month.Text("trading_month")[..4];
        var shown = months.Where(month => year is null || YearOf(month) == year)
            .Take(MonthsOnCalendar)
            .Reverse()
            .ToList();
        if (shown.Count == 0)
            return null;

        var years = months.Count <= MonthsOnCalendar ? [] : months.Select(YearOf).Distinct();
        return new("Data coverage", Cards(session, shown), [.. years.Select(each => new Link(each, $"/?year={each}"))]);
    }

    private static List<MonthCard> Cards(Session session, List<Row> months)
    {
        var coverage = new Selection("report.coverage")
            .Where("trading_date", ">=", Period.Of(months[0]).First)
            .Where("trading_date", "<=", Period.Of(months[^1]).Last)
            .Rows(session)
            .ToDictionary(row => (row.Date("trading_date"), row.Text("kind")));

        Cover CoverOf(DateOnly day, string kind)
        {
            if (coverage.GetValueOrDefault((day, kind)) is not { } row)
                return new("none", $"{kind}: none");
            var (loaded, expected) = (row.Int("values_loaded"), row.Int("values_expected"));
            return new(loaded >= expected ? "full" : "part", $"{kind}: {loaded} of {expected}");
        }

        IReadOnlyList<Cover> CoversOf(DateOnly day) => [.. Series.Select(kind => CoverOf(day, kind))];
        return months.ConvertAll(month => new MonthCard(
            month.Text("trading_month"),
            month.Text("status"),
            [.. Period.Of(month).Days.Select(day => (day, CoversOf(day)))]));
    }
}
