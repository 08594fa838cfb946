using WemWarehouse.Engines;
using WemWarehouse.Reports;
using WemWarehouse.Runs;

namespace WemWarehouse.Web.Pages;

/// <summary>One month: how prices and costs ran, and who pays or is paid what.</summary>
internal static class MonthPage
{
    public static Screen Build(Visit visit) => visit.Database.Read(session =>
    {
        var month = visit.Month;
        var state = session.FirstRow("SELECT * FROM report.month_status WHERE trading_month = @month", new { month })
            ?? throw WarehouseException.RunNotMade($"No data is loaded for {month}.");
        var (status, run) = (state.Text("status"), state["published_run_id"] as int?);
        var hasStatement = new ReportRequest("reconciliation_status", month).Read(session).Rows.Any();

        List<Block> blocks = [new Prose("", [.. Status.Reasons(session, [state])[month]], IsNotice: true), new Charts(Series(session, month, run))];
        if (run is { } runId)
            blocks.AddRange(Results(session, month, runId));
        blocks.Add(new Grid("Calculations", RunLedger.Calculations(session, "trading_month = @month AND is_preview = 1", new { month })));
        blocks.Add(new Grid("Runs", RunLedger.List(session, month).Without("trading_month", "from_date", "to_date", "rules_date")) { WhenEmpty = "It has not been run." });

        List<Link> actions = hasStatement ? [new("Reconciliation", $"{Links.Month(month)}/reconciliation")] : [];
        if (status is "ready" or "stale")
            actions.Add(new("Settle and publish", $"{Links.Month(month)}/settle", IsPost: true));
        return new Screen(Labels.Month(month), "Months")
        {
            Status = status,
            Lead = run is null ? null : $"From run {run}. A positive amount is paid to the participant.",
            Trail = [Links.Home],
            Actions = actions,
            Blocks = blocks,
        };
    });

    /// <summary>Each participant's charges side by side, leading to its statement and to each explanation.</summary>
    public static Grid Amounts(Session session, string month, int runId) => new("Amounts by participant", session.Query(
        $"""
        SELECT participant, {string.Concat(Charges.All.Select(c => $"CAST(SUM(CASE WHEN charge = '{c}' THEN amount END) AS decimal(18, 2)) AS {c}, "))}
            CAST(SUM(amount) AS decimal(18, 2)) AS net_amount
        FROM history.statement_line WHERE run_id = @run_id GROUP BY participant ORDER BY participant
        """,
        new { run_id = runId }))
    {
        LinkOf = (row, column) => Charges.All.Contains(column)
            ? Links.Charge(month, row.Text("participant"), column, runId)
            : column == "participant" ? Links.Statement(month, row.Text("participant"), runId) : null,
    };

    private static IEnumerable<Block> Results(Session session, string month, int runId)
    {
        var amounts = Amounts(session, month, runId);
        yield return amounts;
        yield return new Ranking("Net amount", [.. amounts.Table.Rows.OrderBy(r => r.Decimal("net_amount"))
            .Select(r => new Point(r.Text("participant"), r.Decimal("net_amount"), Links.Statement(month, r.Text("participant"), runId)))]);

        var ircr = session.Query("SELECT participant, CAST(ircr_mw AS decimal(18, 3)) AS ircr_mw FROM history.ircr WHERE run_id = @run_id ORDER BY participant", new { run_id = runId });
        if (ircr.Rows.Any())
            yield return new Grid("Individual Reserve Capacity Requirements", ircr) { LinkOf = (row, _) => Links.Charge(month, row.Text("participant"), Explaining.Question.Ircr, runId) };
    }

    private static List<Chart> Series(Session session, string month, int? run)
    {
        var days = Formats.DaysOf(month).ToList();
        var prices = new ReportRequest("price", month).Read(session).Rows.ToDictionary(r => (r.Date("trading_date"), r.Int("interval_number")), r => r["mcap"] as decimal?);
        List<Chart> charts =
        [
            new("MCAP, $/MWh", [.. days.SelectMany(day => Enumerable.Range(1, 48).Select(i => new Point(Labels.Day(day), prices.GetValueOrDefault((day, i)))))], IsLine: true, PerTick: 48 * 7),
        ];
        if (run is null)
            return charts;

        var daily = session
            .Rows("SELECT charge, trading_date, CAST(-SUM(amount) AS decimal(18, 2)) AS amount FROM history.charge_interval WHERE run_id = @run GROUP BY charge, trading_date", new { run })
            .ToDictionary(r => (r.Text("charge"), r.Date("trading_date")), r => r["amount"] as decimal?);
        Chart Bars(string heading, string charge) => new(heading, [.. days.Select(day => new Point(Labels.Day(day), daily.GetValueOrDefault((charge, day))))], IsLine: false, PerTick: 7);
        return [.. charts, Bars("Spinning Reserve cost, $ a day", Charges.SpinningReserve), Bars("Refunds before caps, $ a day", Charges.CapacityRefund)];
    }
}
