using WemWarehouse.Declarations;
using WemWarehouse.Engines;
using WemWarehouse.Reports;
using WemWarehouse.Runs;
using WemWarehouse.Web.Forms;

namespace WemWarehouse.Web.Pages;

/// <summary>One week or month: what it still needs, how prices and costs ran, and who pays or is paid what.</summary>
internal static class PeriodPage
{
    public static Screen Build(Visit visit) => visit.Database.Read(session =>
    {
        var period = visit.Period;
        var state = Status.Periods.OfPeriod(period).First(session)
            ?? throw WarehouseException.RunNotMade($"No data is loaded for {period}.");
        var status = state.Text("status");
        var run = state["published_run_id"] as int?;
        var isHeld = state.Has("held_run_id");
        var reasons = new StatusReasons(session).Of(state);

        List<Block> blocks = run is { } runId
            ? [.. Results(session, period, runId, reasons), .. StillNeeded(session, period, isPublished: true)]
            :
            [
                new Prose("", reasons, IsNotice: status != "ready" || isHeld),
                .. StillNeeded(session, period, isPublished: false),
                new Charts([new PeriodCharts(session, period).Prices()]),
            ];
        if ((state["held_run_id"] as int? ?? run) is { } judged && Holds.Warnings(session, judged) is [_, ..] warnings)
            blocks.Insert(Math.Min(2, blocks.Count), SettleForms.Acknowledgement(period, judged, warnings));
        blocks.Add(SettleForms.Trial(period));
        if (status == "stale")
            blocks.Add(SettleForms.Retirement(period));
        if (run is not null && period.Type == PeriodType.Week)
            blocks.Add(SettleForms.Adjustment(period));
        blocks.Add(new Grid("Calculations", Status.Calculations(session, period)));
        blocks.Add(new Grid("Runs", Status.Runs(session, period)) { WhenEmpty = "It has not been run." });

        var actions = new List<Link>();
        if (run is not null && new Selection("disputes.stated_period").OfPeriod(period).Any(session))
            actions.Add(new("Reconciliation", Links.Reconciliation(period)));
        if (state["held_run_id"] is int held)
            actions.Add(new("The held run", Links.Run(held)));
        if (period.Last >= Period.WeeklyMarketStart)
            actions.Add(FetchPages.Button(period));
        if (status is "ready" or "stale")
            actions.Add(new("Settle and publish", $"{Links.Of(period)}/settle", IsPost: true));
        return new Screen(Labels.Of(period), Links.Home.Text)
        {
            Status = isHeld ? "held" : status,
            Lead = run is null ? null : $"From run {run}.{Due(session, period)}",
            Trail = [Links.Home],
            Actions = actions,
            Shown = Subject.Of(period).State(session),
            Blocks = blocks,
        };
    });

    /// <summary>
    /// Each participant's amounts side by side. A calculation with one charge leads to that charge's explanation, and
    /// one with several to the statement.
    /// </summary>
    public static Grid Amounts(Session session, Period period, int runId)
    {
        var parts = new Selection("statement.calculation_total").OfRun(runId).OrderBy("participant").Rows(session);
        var calculations = Rulebook.BuiltIn.Of(period.Type).Where(each => each.Charges.Length > 0).ToList();
        string Heading(Calculation calculation) => calculation.Charges is [var only] ? only.Name : calculation.Name;
        var rows =
            from own in parts.GroupBy(part => part.Text("participant"))
            let amounts = own.ToDictionary(part => part.Text("calculation"), part => part["amount"])
            select (object?[])
                [own.Key, .. calculations.Select(c => amounts.GetValueOrDefault(c.Name)), own.First()["net_amount"]];

        var money = calculations.Select(Heading).Append("net_amount")
            .Select(name => new TableColumn(name, typeof(decimal), 2));
        var charges = Rulebook.BuiltIn.Charges(period.Type).ToHashSet();
        var marks = new Selection("statement.run_total").OfRun(runId).Rows(session)
            .ToDictionary(mark => mark.Text("participant"), DoubtBlocks.MarksOrNone);
        var table = new Table([new("participant", typeof(string)), .. money], [.. rows])
            .With("doubts", row => marks.GetValueOrDefault(row.Text("participant")));
        return new("Amounts by participant", table.WithoutBlank("doubts"))
        {
            LinkOf = (row, column) => column switch
            {
                "net_amount" => null,
                _ when charges.Contains(column) => Links.Charge(period, row.Text("participant"), column, runId),
                _ => Links.Statement(period, row.Text("participant"), runId),
            },
        };
    }

    private static string Due(Session session, Period period) => period.Type == PeriodType.Week
        && new Selection("report.settlement_calendar").Where("trading_week", period.First).First(session) is { } dates
        && dates["payment_date"] is DateOnly due
            ? $" Its payment date is {Labels.Date(due)}."
            : "";

    private static IEnumerable<Grid> StillNeeded(Session session, Period period, bool isPublished)
    {
        var needs = new Needs(session, period);
        return from each in Needs.Levels
               let kinds = needs.At(each.Level)
               let isNeeded = each.Level == Needs.Needed
               where isNeeded || kinds.Rows.Any()
               select new Grid(each.Heading, kinds.WithoutBlank("or_else"))
               {
                   WhenEmpty = needs.Contentment,
                   Note = "Choose a kind for a file to fill in, with this period's intervals already in it.",
                   IsFolded = isPublished && !(isNeeded && kinds.Rows.Any() && period.Type == PeriodType.Week),
                   LinkOf = (row, column) => column == "kind" ? Links.Template(row.Text(column), period) : null,
                   More = isNeeded ? [new("Upload files", "/upload")] : [],
               };
    }

    private static IEnumerable<Block> Results(Session session, Period period, int runId, List<string> reasons)
    {
        var doubts = new Doubts(session, runId).OfRun();
        var omissions = Statements.Omissions(session, runId);
        var amounts = Amounts(session, period, runId);
        var only = amounts.Table.Rows.ToList() is [var row] ? row.Text("participant") : null;
        if (only is not null && BillBlocks.Of(session, period, runId, only) is { } headline)
            yield return headline with { More = new("The statement", Links.Statement(period, only, runId)) };
        yield return DoubtBlocks.Of(doubts.Only([.. doubts.Types.Except([Doubts.Stale])]), [.. reasons, omissions]);

        var ranked =
            from net in amounts.Table.Rows
            let participant = net.Text("participant")
            let marks = net.HasColumn("doubts") ? net["doubts"] as string : null
            let address = Links.Statement(period, participant, runId)
            select new Point(participant, net.Decimal("net_amount"), address, marks);
        yield return new Ranking("Net amount, $", only is null ? [.. ranked] : []);
        yield return amounts;
        if (Statements.Unknown(session, runId) is var unknown && unknown.Rows.Any())
            yield return StatementPage.Unknown(unknown, period, runId);
        foreach (var block in period.Type == PeriodType.Week ? InvoiceBlocks.Of(session, period) : [])
            yield return block;

        var charts = new PeriodCharts(session, period);
        yield return new Charts([charts.Prices(), .. charts.Costs(runId)]);
        yield return charts.Services(runId);
        foreach (var calculation in Rulebook.BuiltIn.Of(period.Type).Where(each => each.Figure is not null))
        {
            var figures = Statements.Figures(session, calculation, runId);
            if (!figures.Rows.Any())
                continue;
            yield return new Grid(calculation.Figure!.Title, figures)
            {
                LinkOf = (row, _) => Links.Charge(period, row.Text("participant"), calculation.Name, runId),
                More = Rulebook.BuiltIn.ViewOf(calculation, Role.Comparison) is { } view
                    && new Selection(view).OfRun(runId).Any(session)
                    ? [new("Against the operator's", Links.Reconciliation(period))]
                    : [],
            };
        }
    }
}
