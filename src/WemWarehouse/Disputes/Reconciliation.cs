using WemWarehouse.Declarations;
using WemWarehouse.Engines;
using WemWarehouse.Inputs.Parsing;
using WemWarehouse.Reports;
using WemWarehouse.Runs;

namespace WemWarehouse.Disputes;

/// <summary>A run against the operator's statement.</summary>
internal sealed record Reconciliation(Period Period, int RunId, string? Participant, decimal Tolerance, Table Lines)
{
    /// <summary>What is amiss with the comparison itself.</summary>
    public IReadOnlyList<string> Cautions { get; private init; } = [];

    /// <summary>Figures that carry no money, such as IRCRs, beside the operator's. Each has a column differs.</summary>
    public IReadOnlyList<(string Title, Table Rows)> Figures { get; private init; } = [];

    /// <summary>A sentence for each named adjustment whose statement has not come.</summary>
    public IReadOnlyList<string> Awaited { get; private init; } = [];

    /// <summary>The one charge to which it is narrowed, if it is.</summary>
    public string? Charge { get; private init; }

    /// <summary>The disagreement whose claim this is, if it is one.</summary>
    public int? Claimant { get; init; }

    /// <summary>The days to which it is narrowed. With none, it has them all.</summary>
    private DateOnly[] Days { get; init; } = [];

    public Table Differences => Lines.Where(Differs);

    public Table Agreements => Lines.Where(line => IsChecked(line) && !Differs(line));

    /// <summary>The operator's lines that the run was not to compute.</summary>
    public Table NotChecked => Lines.Where(line => !IsChecked(line));

    public bool HasDifferences => Differences.Rows.Any() || FigureRows.Any(row => row.Flag("differs"));

    /// <summary>Each participant's charge that differs on any day.</summary>
    public IEnumerable<(string Participant, string Charge)> DifferingLines =>
        Differences.Rows.Select(line => (line.Text("participant"), line.Text("charge"))).Distinct();

    public string Verdict
    {
        get
        {
            var ofFigures =
                from figure in Figures
                let rows = figure.Rows.Rows.ToList()
                select $"{figure.Title} that differ from the operator's: "
                    + $"{rows.Count(row => row.Flag("differs"))} of {rows.Count}.";
            var sentences = Lines.Rows.Any() ? ofFigures.Prepend(LinesVerdict) : ofFigures;
            return $"{Period.Title}, run {RunId}: {string.Join(' ', sentences.Concat(Awaited))}";
        }
    }

    private IEnumerable<Row> FigureRows => Figures.SelectMany(figure => figure.Rows.Rows);

    private string LinesVerdict
    {
        get
        {
            var differing = Differences.Rows.Count();
            var lines = Formats.Counted(Lines.Rows.Count(IsChecked), "line");
            var tolerance = Formats.Plain(Tolerance);
            var verb = differing == 1 ? "differs" : "differ";
            var unmatched = NotChecked.Rows.Count();
            if (!Lines.Rows.Any(IsChecked))
                return $"none of the statement's {Formats.Counted(unmatched, "line")} could be checked.";
            var rest = unmatched == 0 ? "" : $" Not checked: {Formats.Counted(unmatched, "more line")}.";
            return differing > 0
                ? $"{differing} of {lines} {verb} from the operator's statement by more than {tolerance}.{rest}"
                : $"all {lines} agree with the operator's statement, within {tolerance}.{rest}";
        }
    }

    public static Reconciliation Of(Session session, Comparison asked)
    {
        var period = asked.Period;
        var participant = asked.Participant is null ? null : Words.Code(asked.Participant);
        Selection Own(Selection view) => participant is null ? view : view.Where("participant", participant);
        var statements = new StatementsInHand(Own(StatementsInHand.Of(period)).Rows(session), asked.Run);
        var run = RunLedger.Successful(session, statements.RunId ?? RunLedger.RequirePublished(session, period));
        var runId = run.Int("run_id");
        if (Period.Of(run) != period)
            throw WarehouseException.BadRequest($"Run {runId} is of {Period.Of(run)}, not {period}.");

        var held = statements.HasSeveralRuns
            ? new Selection("disputes.reconciliation").OfPeriod(period)
            : new Selection("disputes.run_reconciliation").OfRun(runId);
        var compared = Own(held).OrderBy("participant", "charge", "trading_date").Read(session);
        var figures = (
            from calculation in Rulebook.BuiltIn.Of(period.Type)
            let view = Rulebook.BuiltIn.ViewOf(calculation, Role.Comparison)
            where view is not null
            let own = Own(new Selection(view).OfRun(runId)).OrderBy("participant")
            let rows = own.Read(session).Without("run_id", period.Column)
            where rows.Rows.Any()
            select (calculation.Figure!.Title, rows)).ToList();
        if (!compared.Rows.Any() && figures.Count == 0)
            throw NoStatement(period, participant);

        string[] day = period.Type == PeriodType.Week ? ["trading_date"] : [];
        var lines = compared.Only(
            [.. day, "participant", "charge", "amount", "operator_amount", "difference", "present_on"]);
        var tolerance =
            asked.Tolerance ?? new Selection("disputes.usual_tolerance").First(session)!.Decimal("tolerance");
        return new(period, runId, participant, tolerance, lines)
        {
            Cautions = [.. statements.Cautions(), .. SkippedCharges(session, runId, compared), .. PartOfMonth(run)],
            Awaited = statements.Awaited(),
            Figures = figures,
        };
    }

    /// <summary>Records each comparison that is due, once, and returns them.</summary>
    public static List<Reconciliation> RecordDue(Session session)
    {
        // Under both locks, neither the published run nor the statement can change between question and record.
        using var runs = session.Lock(WorkLock.Run);
        using var loads = session.Lock(WorkLock.Load);
        var recorded = new List<Reconciliation>();
        foreach (var due in new Selection("disputes.due_reconciliation").OrderBy("trading_period").Rows(session))
        {
            var comparison = new { run_id = due.Int("run_id"), statement_load_id = due.Int("statement_load_id") };
            session.InTransaction(() => session.Call("disputes.record_reconciliation", comparison));
            recorded.Add(Of(session, new(Period.Of(due))));
        }

        return recorded;
    }

    /// <summary>A difference is ours less the operator's, and a positive amount is paid to the participant.</summary>
    public static string WhoIsOwed(Row line) => WhoIsOwed(line.Decimal("difference"), line.Text("participant"));

    public static string WhoIsOwed(decimal difference, string participant) => difference switch
    {
        > 0 => participant,
        < 0 => "the operator",
        _ => "nobody",
    };

    public static Table WithWhoIsOwed(Table lines) => lines.With("owed_to", WhoIsOwed);

    public Reconciliation Narrowed(string charge, params DateOnly[] days)
    {
        var narrowed = this with { Charge = charge, Days = days, Figures = [] };
        return narrowed with { Lines = Lines.Where(line => line.Text("charge") == charge && narrowed.Covers(line)) };
    }

    /// <summary>Whether a row is of one of its days.</summary>
    public bool Covers(Row row) => Days.Length == 0 || Days.Contains(row.Date("trading_date"));

    /// <summary>Of the comparison, of the run's data, and of the rules behind the lines that differ.</summary>
    public IEnumerable<string> AllCautions(Session session)
    {
        var doubts = new Doubts(session, RunId);
        var bearing = Participant is null ? doubts.OfRun()
            : Charge is null ? doubts.OfParticipant(Participant)
            : doubts.OfLine(Participant, Charge);
        var ofData = bearing.Lines(Doubts.Standing);
        var ofRules = DifferingLines.SelectMany(line =>
            doubts.OfLine(line.Participant, line.Charge).Only(Doubts.Standing).Lines());
        return Cautions.Concat(ofData).Union(ofRules);
    }

    private static WarehouseException NoStatement(Period period, string? participant)
    {
        var kind = period.Type == PeriodType.Month ? "operator-statement" : "weekly-statement";
        var whose = participant is null ? "" : $"{participant} in ";
        return WarehouseException.RunNotMade(
            $"No operator statement is loaded for {whose}{period}. \"wem template {kind}\" shows the file.");
    }

    private static bool IsChecked(Row line) => line.Has("difference");

    private static IEnumerable<string> SkippedCharges(Session session, int runId, Table compared)
    {
        var charges = compared.Rows.Where(IsChecked)
            .ToLookup(line => line.Text("calculation"), line => line.Text("charge"));
        return from skipped in RunLedger.Outcomes.OfRun(runId).Where("gives_lines", false).Rows(session)
               from charge in charges[skipped.Text("calculation")].Distinct()
               select $"Run {runId} did not compute {charge}, which is compared as 0: {skipped.Text("skip_reason")}.";
    }

    // A week's statement has days, so a trial of some of them is compared with those alone.
    private static IEnumerable<string> PartOfMonth(Row run)
    {
        var period = Period.Of(run);
        var isWhole = run.Date("from_date") == period.First && run.Date("to_date") == period.Last;
        if (period.Type == PeriodType.Month && run.Flag("is_trial") && !isWhole)
            yield return $"Run {run.Int("run_id")} covers only part of the month, and the statement covers it all.";
    }

    private bool Differs(Row line) => IsChecked(line) && Math.Abs(line.Decimal("difference")) > Tolerance;
}
