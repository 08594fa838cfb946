using WemWarehouse.Declarations;
using WemWarehouse.Engines;
using WemWarehouse.Inputs.Parsing;
using WemWarehouse.Reports;
using WemWarehouse.Runs;

namespace WemWarehouse.Web.Pages;

/// <summary>One participant's statement in one run.</summary>
internal static class StatementPage
{
    public static Screen Build(Visit visit) => visit.Database.Read(session =>
    {
        var run = RunOf(visit, session);
        var runId = run.Int("run_id");
        var period = Period.Of(run);
        var participant = Words.Code(visit.Required("participant"));
        string To(string charge) => Links.Charge(period, participant, charge, runId);
        Selection Own(string view) => new Selection(view).OfRun(runId).Where("participant", participant);

        string[] movement = run.Has("previous_run_id") ? ["previous_amount", "adjustment"] : [];
        var doubts = new Doubts(session, runId).OfParticipant(participant);
        var lines = Own("statement.adjustment").OrderBy("sort_order").Read(session)
            .Only(["charge", "amount", .. movement])
            .With("doubts", line => DoubtBlocks.Marks(doubts.OfLine(participant, line.Text("charge"))));
        if (!lines.Rows.Any() && KnownCodes.Doubt(session, "participant", participant) is { } unknown)
            throw WarehouseException.NotFound(unknown);

        var headline = BillBlocks.Of(session, period, runId, participant);
        var shown = doubts.Only([.. doubts.Types.Except([Doubts.Unknown])]).Unnamed();
        List<Block> blocks =
        [
            .. headline is null ? [] : new[] { headline },
            DoubtBlocks.Of(shown, Statements.Omissions(session, runId)),
            new Grid("Statement", lines.WithoutBlank("doubts"))
            {
                LinkOf = (row, column) => column is "charge" or "amount" or "doubts" ? To(row.Text("charge")) : null,
            },
        ];
        var unknownLines = Statements.Unknown(session, runId, participant);
        if (unknownLines.Rows.Any())
            blocks.Add(Unknown(unknownLines, period, runId));
        foreach (var calculation in Rulebook.BuiltIn.Of(period.Type).Where(each => each.Figure is not null))
        {
            var figure = Statements.Figures(session, calculation, runId)
                .Where(row => row.Text("participant") == participant)
                .Without("participant");
            if (figure.Rows.Any())
                blocks.Add(new Grid(calculation.Figure!.Title, figure) { LinkOf = (_, _) => To(calculation.Name) });
        }

        if (run.Has("adjustment_number"))
        {
            var interest = Own("history.weekly_adjustment").Where("adjustment", "<>", 0).OrderBy("charge");
            blocks.Add(new Grid("Interest", interest.Read(session).Only("charge", "adjustment", "interest")));
        }

        blocks.Add(new Charts([.. new PeriodCharts(session, period).Position(runId, participant)]));
        List<Link> actions = [new("Its own page", Links.Participant(participant))];
        if (period.Type == PeriodType.Week && run.Text("status") == "published")
            actions.Add(new("By facility and customer", Links.Parts(participant, period)));
        if (run["previous_run_id"] is int previous)
            actions.Add(WhatChanged(previous, runId));
        return new Screen(participant, Links.Home.Text)
        {
            Status = StatusOf(session, run),
            Trail = [Links.Home, Links.To(period)],
            Actions = actions,
            Blocks = blocks,
        };
    });

    /// <summary>Rows of <see cref="Statements.Unknown"/>.</summary>
    public static Grid Unknown(Table lines, Period period, int runId) => new("Not known", lines)
    {
        Note = "These need the operator's totals, or the rest of the market's data. They are in no amount here.",
        LinkOf = (row, column) =>
            column == "charge" ? Links.Charge(period, row.Text("participant"), row.Text("charge"), runId) : null,
    };

    /// <summary>A published run whose inputs have since changed is stale, wherever it is shown.</summary>
    public static string StatusOf(Session session, Row run) =>
        new Selection("staleness.stale_cause").Where("published_run_id", run.Int("run_id")).Any(session)
            ? "stale"
            : run.Text("status");

    /// <summary>The run that the address names, or else the period's published one.</summary>
    public static Row RunOf(Visit visit, Session session) =>
        RunLedger.Successful(session, visit.Number("run") ?? RunLedger.RequirePublished(session, visit.Period));

    private static Link WhatChanged(int previous, int runId) =>
        new($"What changed since run {previous}", Links.With(Links.Diff(previous, runId), ("attribute", "on")));
}
