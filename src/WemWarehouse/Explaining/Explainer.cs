using WemWarehouse.Declarations;
using WemWarehouse.Engines;
using WemWarehouse.Inputs.Parsing;
using WemWarehouse.Reports;
using WemWarehouse.Runs;

namespace WemWarehouse.Explaining;

/// <summary>Sets out a figure from the working that its run stored, as its calculation's explain.txt says.</summary>
internal sealed class Explainer
{
    private const int LargestIntervals = 10;
    private const int ParticipantsNamed = 40;

    private readonly Session session;
    private readonly Question question;
    private readonly Calculation calculation;
    private readonly Row run;
    private readonly Figure figure;
    private readonly List<Passage> passages;

    private Explainer(Session session, Question question)
    {
        this.session = session;
        this.question = question;
        var charge = Words.Standard(question.Charge);
        calculation = CalculationOf(question.Period, charge);

        var runId = question.Run ?? RunLedger.RequirePublished(session, question.Period);
        run = RunLedger.Successful(session, runId);
        if (Period.Of(run) != question.Period)
            throw WarehouseException.BadRequest($"Run {runId} is of {Period.Of(run)}, not {question.Period}.");

        figure = new(session, runId, Words.Code(question.Participant), charge);
        passages = Passage.Of(Rulebook.BuiltIn, calculation).FindAll(passage => passage.Concerns(charge));
    }

    private bool IsCharge => calculation.Figure is null || figure.Charge != calculation.Name;

    public static Document Explain(Session session, Question question) => new Explainer(session, question).Explain();

    /// <summary>All the stored working behind a figure, as tables for a workbook.</summary>
    public static List<(string Name, Table Table)> Working(Session session, Question question)
    {
        var explainer = new Explainer(session, question);
        var sheets = explainer.passages.Where(passage => passage.Sheet is not null);
        return [.. sheets.Select(passage => (passage.Sheet!, explainer.figure.Rows(passage, null, limit: null)))];
    }

    /// <summary>The charges of a type of period, and the figures that carry no money.</summary>
    public static IEnumerable<string> Explainable(PeriodType type) => Rulebook.BuiltIn.Of(type).SelectMany(NamesOf);

    private static IEnumerable<string> NamesOf(Calculation calculation) =>
        calculation.Charges.Select(charge => charge.Name).Concat(calculation.Figure is null ? [] : [calculation.Name]);

    private static Calculation CalculationOf(Period period, string charge) =>
        Rulebook.BuiltIn.Of(period.Type).FirstOrDefault(calculation => NamesOf(calculation).Contains(charge))
        ?? throw WarehouseException.BadRequest(
            $"There is no charge \"{charge}\" in a {period.Noun}. "
            + $"Use one of {string.Join(", ", Explainable(period.Type))}.");

    private Document Explain()
    {
        var outcome = OfCalculation("runs.calculation_outcome").First(session)!;
        if (!outcome.Flag("gives_lines"))
        {
            throw WarehouseException.RunNotMade(
                $"Run {figure.RunId} skipped {calculation.Name}: {outcome.Text("skip_reason")}.");
        }

        var subject = $"{figure.Participant}, {figure.Charge}, {question.Period}";
        var doubts = new Doubts(session, figure.RunId).OfLine(figure.Participant, figure.Charge);
        var unknown = OfLine("history.unknown_line").OrderBy("trading_date").Read(session);
        var isUnknown = unknown.Rows.Any() && !OfLine("result.statement_line").Any(session);
        var omission = unknown.Rows.Any() ? ", without the days that are not known" : "";
        var headline = isUnknown ? "not known" : Headline() + omission;
        var document = new Document($"{subject} (run {figure.RunId}, {run.Text("status")}): {headline}")
            .Add("Serious warnings", [.. doubts.Only(Doubts.Serious).Lines()])
            .Add("Cautions", [.. doubts.Lines(Doubts.Serious, Doubts.Assumed)])
            .Add("Days that are not known", unknown.Only("trading_date", "lacking"))
            .Add("Rule", [.. Rules()]);
        if (isUnknown || unknown.Rows.Any(day => day.Date("trading_date") == question.Interval?.Date))
        {
            return document.Add(
                "", $"There is no working to show. \"wem status {question.Period.Name}\" says what to load.");
        }

        AddPassages(document, passages.Where(passage => !passage.IsOfInterval && passage.Inputs.Length == 0), null);

        if (question.Interval is { } interval)
            AddInterval(document, interval, "");
        else if (IsCharge)
            AddParts(document);

        AddPassages(document, passages.Where(passage => !passage.IsOfInterval && passage.Inputs.Length > 0), null);
        return document.Add("Interest", Interest()).Add("Basis", [.. Basis()]);
    }

    private void AddParts(Document document)
    {
        var line = new { run_id = figure.RunId, participant = figure.Participant, charge = figure.Charge };
        var parts = session.Call(
            "explaining.explain_parts", new { line.run_id, line.participant, line.charge, largest = LargestIntervals });
        document.Add("Parts that add to the statement line", parts);
        if (question.Disputed is { } disputed)
        {
            AddInterval(document, disputed, "Where it differs: ");
        }
        else if (parts.Rows.FirstOrDefault(part => part.Has("trading_date")) is { } largest)
        {
            var moment = new Moment(largest.Date("trading_date"), largest["interval_number"] as int?);
            AddInterval(document, moment, "The largest: ");
        }
    }

    private void AddInterval(Document document, Moment moment, string lead)
    {
        var day = Formats.Plain(moment.Date);
        if (IsCharge && (moment.Date < run.Date("from_date") || moment.Date > run.Date("to_date")))
            throw WarehouseException.BadRequest($"{day} is not a Trading Day of run {figure.RunId}.");

        var heading = moment.Number is { } number
            ? $"{day} interval {number}, from {Formats.Plain(MarketTime.StartOf(moment.Date, number))[..16]}"
                + " market time"
            : day;
        var ofInterval = passages.Where(passage => passage.IsOfInterval && passage.Suits(moment))
            .ToLookup(passage => passage.Lines.Count > 0);
        var parameters = Parameters(calculation, moment);
        var arithmetic = ofInterval[true].SelectMany(passage => figure.Lines(passage, moment, parameters))
            .DefaultIfEmpty("Nothing arose for this participant in this interval.");
        document.AddFormula(lead + heading, [.. arithmetic]);

        // Tables and source lines are long, so they are shown only for an interval that was asked for.
        if (question.Interval is not null)
            AddPassages(document, ofInterval[false], moment);
    }

    private void AddPassages(Document document, IEnumerable<Passage> chosen, Moment? moment)
    {
        string[] known = moment is null
            ? ["participant", "charge"]
            : ["participant", "charge", "trading_date", .. moment.Number is null ? [] : new[] { "interval_number" }];
        var parameters = Parameters(calculation, moment);
        foreach (var passage in chosen)
        {
            if (passage.Inputs.Length > 0)
                document.Add(passage.Heading, new SourceLines(figure, moment).Of(passage.Inputs));
            else if (passage.Lines.Count > 0)
                document.AddFormula(passage.Heading, [.. figure.Lines(passage, moment, parameters)]);
            else
                document.Add(passage.Heading, figure.Rows(passage, moment, passage.Limit).Without(known));
        }
    }

    private string Headline()
    {
        var all = IsCharge
            ? new Selection("result.statement_line").OfRun(figure.RunId).Where("charge", figure.Charge)
            : OfCalculation("calculations.figure");
        var lines = all.OrderBy("participant").Rows(session);
        if (lines.Find(each => each.Text("participant") == figure.Participant) is not { } line)
        {
            var others = lines.Take(ParticipantsNamed)
                .Select(each => each.Text("participant"))
                .DefaultIfEmpty("nobody");
            throw WarehouseException.BadRequest(
                $"Run {figure.RunId} has no {figure.Charge} for {figure.Participant}. "
                + $"It has one for {string.Join(", ", others)}.");
        }

        if (!IsCharge)
            return $"{Formats.Figure(line["figure"])} {calculation.Figure!.Unit}";
        return Formats.Money(line["amount"]) + line.Decimal("amount") switch
        {
            < 0 => ", paid by the participant",
            > 0 => ", paid to the participant",
            _ => "",
        };
    }

    private string Interest()
    {
        if (!run.Has("adjustment_number"))
            return "";
        var line = OfLine("history.weekly_adjustment");
        const string Working = "Adjustment {adjustment:money} x the Bank Bill Rate summed over {interest_days} days, "
            + "{summed_rate}, / {interest_days_in_year} = {interest:money}";
        var working = FormulaLine.WithParameters(Working, Parameters(Rulebook.BuiltIn.Statement, moment: null));
        return line.First(session) is { } row ? FormulaLine.Fill(working, row)! : "";
    }

    /// <summary>The figures of a folder's rules at a moment, or else on the run's last day, as one row.</summary>
    private Table Parameters(Calculation subject, Moment? moment)
    {
        if (subject.Parameters.Count == 0)
            return Table.Empty;
        var ofRun = new Selection($"{subject.Name}.parameter", [.. subject.Parameters.Keys]).OfRun(figure.RunId);
        var day = moment?.Date ?? run.Date("to_date");
        return (subject.Period == PeriodType.Week ? ofRun.Where("trading_date", day) : ofRun).Read(session);
    }

    private IEnumerable<string> Rules() =>
        OfCalculation("runs.applied_rule").OrderBy("from_date").Rows(session).SelectMany(rule => new[]
        {
            $"Clause {rule.Text("clause")}, version {rule.Text("rule_version")}: {rule.Text("instrument")}, "
            + $"in force from {rule.Text("version_from_date")} ({rule.Text("basis")}).",
            rule.Text("summary"),
        });

    private IEnumerable<string> Basis() =>
        from provision in OfCalculation("explaining.applied_provision").OrderBy("sort_order").Rows(session)
        let summary = $"{provision.Text("clause")} ({provision.Text("basis")}): {provision.Text("summary")}."
        select $"{summary} {provision.Text("assumption")}".TrimEnd();

    private Selection OfLine(string view) =>
        new Selection(view).OfRun(figure.RunId).Where("participant", figure.Participant).Where("charge", figure.Charge);

    private Selection OfCalculation(string view) =>
        new Selection(view).OfRun(figure.RunId).Where("calculation", calculation.Name);
}
