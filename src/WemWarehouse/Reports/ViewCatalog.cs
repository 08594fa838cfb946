using WemWarehouse.Engines;
using WemWarehouse.Schema;

namespace WemWarehouse.Reports;

/// <summary>A view under the report schema, as the header of its SQL file describes it.</summary>
internal sealed record ReportView(string Name, string Description, IReadOnlyList<string> Grain)
{
    public required IReadOnlyList<string> Order { get; init; }

    /// <summary>The date, or the first and last, that puts a row in a period which it does not name.</summary>
    public required IReadOnlyList<string> DatedBy { get; init; }

    /// <summary>The type of the runs that it shows, if it has a twin in history.</summary>
    public PeriodType? RunsOf { get; init; }

    public bool HasHistory => RunsOf is not null;

    public bool IsInStar { get; init; }
}

internal sealed record ColumnDescription(string Name, string Unit, string Meaning)
{
    public string Summary => Unit.Length == 0 ? Meaning : $"{Meaning} ({Unit})";
}

internal sealed record ViewDescription(
    string Schema, string Name, string Summary, IReadOnlyList<ColumnDescription> Columns);

/// <summary>The public views. Each is described in its SQL file, and each column in db/columns.tsv.</summary>
internal sealed class ViewCatalog(ScriptLibrary library)
{
    /// <summary>The header line that puts a view in the star, although it is not named as a fact.</summary>
    public const string StarTag = "Part of: the star";

    /// <summary>The header lines that name columns.</summary>
    public static readonly string[] ColumnTags = ["Grain", "Order", "Dated by"];

    private const string Prefix = "report.";

    private readonly Dictionary<string, Script> objects =
        library.With(ScriptRole.Object).ToDictionary(script => script.ObjectName);

    public static ViewCatalog BuiltIn => field ??= new(ScriptLibrary.BuiltIn);

    public IEnumerable<ReportView> Views => objects.Keys
        .Where(name => name.StartsWith(Prefix, StringComparison.Ordinal))
        .Order(StringComparer.Ordinal)
        .Select(name => View(name[Prefix.Length..]));

    public ReportView Named(string name)
    {
        var bare = name.ToLowerInvariant().Replace('-', '_').Replace(Prefix, "", StringComparison.Ordinal);
        return objects.ContainsKey(Prefix + bare)
            ? View(bare)
            : throw WarehouseException.NotFound($"There is no view \"{name}\". \"wem report\" lists them.");
    }

    /// <summary>What a column of this name holds, or null if no view has one.</summary>
    public string? MeaningOf(string column) => Dictionary.GetValueOrDefault(column) is [_, var unit, var meaning]
        ? new ColumnDescription(column, unit, meaning).Summary
        : null;

    public Table List() => new(
        [new("view", typeof(string)), new("has_history", typeof(bool)), new("description", typeof(string))],
        [.. Views.Select(view => new object?[] { view.Name, view.HasHistory, view.Description })]);

    public IEnumerable<ViewDescription> Describe(Session session)
    {
        ColumnDescription Described(string view, string column) =>
            (Dictionary.GetValueOrDefault($"{view}.{column}") ?? Dictionary.GetValueOrDefault(column))
            is [_, var unit, var meaning] ? new(column, unit, meaning) : new(column, "", "");

        // A DBA's own views beside ours are theirs to describe.
        return from stored in StoredTable.In(session, "report").Concat(StoredTable.In(session, "history"))
               let parts = stored.Name.Split('.')
               where objects.ContainsKey(Prefix + parts[1])
               let view = View(parts[1])
               select new ViewDescription(
                   parts[0],
                   view.Name,
                   $"{view.Description} Its key is {Listed(view.Grain)}.",
                   [.. stored.Columns.Select(column => Described(view.Name, column))]);
    }

    /// <summary>Each row of db/columns.tsv, by its first cell: "column", or "view.column".</summary>
    private Dictionary<string, string[]> Dictionary => field ??= library.All
        .Where(script => script.Path == "db/columns.tsv")
        .SelectMany(script => script.Text.Split('\n', StringSplitOptions.RemoveEmptyEntries).Skip(1))
        .Select(line => line.Split('\t'))
        .ToDictionary(cells => cells[0]);

    private static string Listed(IReadOnlyList<string> names) =>
        names.Count == 1 ? names[0] : $"{string.Join(", ", names.SkipLast(1))} and {names[^1]}";

    private ReportView View(string name)
    {
        var history = objects.GetValueOrDefault($"history.{name}");
        var described = history ?? objects[Prefix + name];
        string[]? Columns(string tag) => described.Tag(tag)?.Split(", ");

        var grain = Columns("Grain")!;
        var isWeekly = described.Text.Contains("trading_week", StringComparison.Ordinal);
        var type = isWeekly ? PeriodType.Week : PeriodType.Month;
        return new(name, described.Header.First(), grain)
        {
            Order = Columns("Order") ?? (history is null ? grain : [$"trading_{Period.NounOf(type)}", .. grain]),
            DatedBy = Columns("Dated by") ?? ["trading_date"],
            RunsOf = history is null ? null : type,
            IsInStar = name.Split('_')[0] is "dim" or "fact" || described.Header.Contains(StarTag),
        };
    }
}
