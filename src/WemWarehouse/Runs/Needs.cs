using WemWarehouse.Engines;
using WemWarehouse.Reports;

namespace WemWarehouse.Runs;

/// <summary>All that a period's bill still lacks, in one list, and where a participant gets it.</summary>
internal sealed class Needs(Session session, Period period)
{
    public const string Needed = "needed";

    private const string AllDays = "all";

    private static readonly string[] Columns = ["kind", "days", "comes_from", "or_else", "problem", "needed_by"];

    private readonly List<Row> needs = new Selection("cautions.input_need").OfPeriod(period)
        .OrderBy("kind", "sort_order", "problem")
        .Rows(session)
        .FindAll(need => need.Text("need_level") != "skipped");

    /// <summary>From what matters most.</summary>
    public static IReadOnlyList<(string Level, string Heading)> Levels { get; } =
    [
        (Needed, "What is still needed"),
        ("exact", "What would make an estimate exact"),
        ("assumed", "What counts as nothing while it is absent"),
    ];

    /// <summary>What to say where no line is waiting for anything.</summary>
    public string Contentment => needs.Count == 0
        ? "Nothing: every charge has its inputs."
        : "Nothing that a line cannot do without. The amounts are right only if nothing below is missing.";

    /// <summary>A row for each kind, and another wherever a problem of it has other days.</summary>
    public Table At(string level)
    {
        var rows =
            from need in needs
            where need.Text("need_level") == level
            group need by (Kind: need.Text("kind"), Problem: need.Text("problem")) into problem
            let days = Days(problem)
            from need in problem
            group need by (problem.Key.Kind, Days: days) into kind
            let first = kind.First()
            select new object?[]
            {
                kind.Key.Kind, kind.Key.Days, first["comes_from"], first["or_else"], Problems(kind), Charges(kind),
            };
        return new([.. Columns.Select(name => new TableColumn(name, typeof(string)))], [.. rows]);
    }

    /// <summary>The same for a terminal, which such a table would overflow.</summary>
    public IEnumerable<string> Lines(string level) => At(level).Rows
        .SelectMany(kind => new[]
        {
            $"{kind.Text("kind")}, for {(kind.Text("days") == AllDays ? "all days" : kind.Text("days"))}: "
                + $"{kind.Text("problem")}.",
            $"    From: {kind.Text("comes_from")}.{(kind.Has("or_else") ? $" Or else: {kind.Text("or_else")}." : "")}",
            $"    For: {kind.Text("needed_by")}.",
        })
        .DefaultIfEmpty(level == Needed ? Contentment : "");

    // Totals that are lacking alike are named together.
    private static string Problems(IEnumerable<Row> kind)
    {
        const string Joint = " is loaded, so the line is ";
        var alike =
            from problem in kind.Select(need => need.Text("problem")).Distinct()
            let parts = problem.Split(Joint)
            group parts[0] by parts.ElementAtOrDefault(1) into same
            select same.Key is null ? string.Join("; ", same) : string.Join(", ", same) + Joint + same.Key;
        return string.Join("; ", alike);
    }

    private static string Charges(IEnumerable<Row> kind) =>
        string.Join(", ", kind.Select(need => need.Text("charge")).Distinct());

    private string Days(IEnumerable<Row> kind)
    {
        var days = kind.Select(need => need["trading_date"]).OfType<DateOnly>().Distinct().Order().ToList();
        if (days.Count == 0 || days.SequenceEqual(period.Days))
            return AllDays;
        var ranges =
            from day in days.Index()
            group day.Item by day.Item.DayNumber - day.Index into run
            select string.Join(" to ", new[] { run.First(), run.Last() }.Distinct().Select(day => Formats.Plain(day)));
        return string.Join(", ", ranges);
    }
}
