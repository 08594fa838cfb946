using System.Globalization;
using WemWarehouse.Declarations;
using WemWarehouse.Engines;
using WemWarehouse.Inputs;
using WemWarehouse.Inputs.Loading;
using WemWarehouse.Inputs.Parsing;
using WemWarehouse.Reports;

namespace WemWarehouse.Scenarios;

/// <summary>One kind's main figure over some days, as it now stands under the scenario, times a factor.</summary>
internal sealed class Scaling : ScenarioChange
{
    private const decimal GreatestFactor = 100_000;
    private const int FactorPlaces = 6;

    private readonly InputKind kind;
    private readonly Column figure;
    private readonly decimal factor;
    private readonly string? subject;
    private readonly Dictionary<string, object?> arguments;

    /// <param name="scale">KIND=FACTOR.</param>
    /// <param name="subject">The facility, meter, participant or word whose rows alone are scaled.</param>
    /// <param name="first">The first Trading Day.</param>
    /// <param name="last">The last.</param>
    public Scaling(string scale, string? subject, DateOnly first, DateOnly last)
        : base(first, last)
    {
        if (scale.Split('=', 2) is not [var name, var times])
            throw WarehouseException.BadRequest($"--scale takes KIND=FACTOR, as in scada=1.2, not \"{scale}\".");

        kind = InputKinds.Named(name.Trim());
        figure = IsScalable(kind) ? kind.MainFigure! : throw WarehouseException.BadRequest(
            $"{kind} has no figure to scale over some days. Load its changed rows with \"wem load FILE --scenario\", "
            + $"or scale one of {string.Join(", ", InputKinds.All.Where(IsScalable))}.");
        factor = FactorOf(times);
        this.subject = subject;
        if (subject is not null && !Subjects.Any())
            throw WarehouseException.BadRequest($"{kind} is of the whole market, so it takes no --subject.");

        arguments = new()
        {
            ["from_time"] = TimeColumnValues.FirstFrom(kind, first),
            ["to_time"] = TimeColumnValues.LastUntil(kind, last),
            ["code"] = Words.Code(subject ?? ""),
            ["word"] = Words.Standard(subject ?? ""),
        };
    }

    /// <summary>It is one of several, so it is no fault if its kind has no rows.</summary>
    public bool IsOptional { get; init; }

    /// <summary>The figure to scale, where that is not the kind's main one.</summary>
    public string Figure
    {
        init => figure = kind.ColumnNamed(value);
    }

    private IEnumerable<Column> Subjects =>
        kind.SeriesColumns.Where(key => key.Kind is ValueKind.Code or ValueKind.Word);

    private string InDays => $" AND fact.{kind.TimeColumn} BETWEEN @from_time AND @to_time";

    private string OfSubject => subject is null ? "" : $" AND ({string.Join(" OR ", Subjects.Select(IsSubject))})";

    // Widened first, so that the product has room for all its places on either engine.
    private string Scaled => $"CAST({figure.Name} AS decimal(24, {figure.Scale})) "
        + $"* CAST({Formats.Plain(factor)} AS decimal(12, {FactorPlaces}))";

    protected internal override IEnumerable<StoredSheet> Store(Session session, Scenario scenario, Func<int> nextLoadId)
    {
        var standing = $"({scenario.Standing(kind, InDays + OfSubject)}) AS scaled WHERE {figure.Name} IS NOT NULL";
        var range = session.FirstRow(
            $"""
            SELECT
                COUNT(*) AS figures,
                CAST(MIN({Scaled}) AS decimal(28, 9)) AS lowest, CAST(MAX({Scaled}) AS decimal(28, 9)) AS highest
            FROM {standing}
            """,
            arguments)!;
        if (range.Int("figures") == 0 && IsOptional)
            yield break;
        if (range.Int("figures") == 0)
            throw NothingToScale(session, scenario);
        RefuseOutsideLimits(range.Decimal("lowest"));
        RefuseOutsideLimits(range.Decimal("highest"));

        var columns = kind.Columns.Select(column =>
            column == figure ? $"CAST({Scaled} AS {figure.SqlType}) AS {figure.Name}" : column.Name);
        var rows = $"SELECT {string.Join(", ", columns)}, source_line FROM {standing}";
        var whose = subject is null ? "" : $" of {subject}";
        var name = $"{figure.Name}{whose} x {Formats.Plain(factor)}, {Days}";
        var stored = new ScenarioMerge(session, scenario, kind, nextLoadId()).Store(name, rows, arguments);
        var again = $"{scenario} had already changed {Formats.Counted(stored.Superseded, "row")} of these, so the "
            + "factor was applied to its own figures. \"wem withdraw\" undoes a load.";
        yield return stored with { Warnings = stored.Superseded > 0 ? [again] : [] };
    }

    private static string IsSubject(Column key) =>
        $"fact.{key.Name} = {(key.Kind == ValueKind.Code ? "@code" : "@word")}";

    private static bool IsScalable(InputKind kind) =>
        Rulebook.BuiltIn.Reads(kind.Name)
        && kind.MainFigure is not null
        && (kind.IsByDay || kind.Timing is Timing.Week or Timing.Month or Timing.CapacityYear);

    private static decimal FactorOf(string text)
    {
        const NumberStyles Style = NumberStyles.AllowDecimalPoint | NumberStyles.AllowLeadingSign;
        var isNumber = decimal.TryParse(text.Trim(), Style, CultureInfo.InvariantCulture, out var factor);
        return isNumber && Math.Abs(factor) <= GreatestFactor && Math.Round(factor, FactorPlaces) == factor
            ? factor
            : throw WarehouseException.BadRequest(
                $"\"{text}\" is not a factor. Write a number with up to {FactorPlaces} decimal places, "
                + "such as 1.2 for a rise of a fifth.");
    }

    private void RefuseOutsideLimits(decimal scaled)
    {
        var room = NumberParser.PowerOfTen(figure.Precision - figure.Scale);
        var isWithinLimits = figure.Limits is not var (low, high) || (scaled >= low && scaled <= high);
        if (!isWithinLimits || Math.Abs(Math.Round(scaled, figure.Scale, MidpointRounding.AwayFromZero)) >= room)
        {
            throw WarehouseException.BadRequest(
                $"That would make a {figure.Name} of {Formats.Figure(scaled)}, which {kind} cannot hold. "
                + "Nothing was stored.");
        }
    }

    private WarehouseException NothingToScale(Session session, Scenario scenario)
    {
        var whole = kind.IsByDay ? "" : " Only a row whose whole period lies in those days is scaled.";
        var known = $"({scenario.Standing(kind, InDays)}) AS known";
        var others = subject is null
            ? []
            : session.Rows($"SELECT DISTINCT {Subjects.First().Name} AS code FROM {known} ORDER BY 1", arguments);
        return WarehouseException.BadRequest(others.Count == 0
            ? $"There is no {figure.Name} in {kind} from {Days}, so nothing was stored.{whole}"
            : Runs.Doubts.Sentence(
                $"{kind} has nothing of {subject} from {Days}. It has", others.Select(row => row.Text("code"))));
    }
}
