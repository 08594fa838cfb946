using WemWarehouse.Inputs;
using WemWarehouse.Schema;

namespace WemWarehouse.Generator;

/// <summary>Puts one kind's rows into the shapes that doubts.sift and the checks read.</summary>
internal sealed class DoubtGathering(InputKind kind)
{
    public InputKind Kind => kind;

    public string View => $"searched.{kind.TableName}";

    public string Suspects => $"SELECT 1 FROM ops.doubt_subject WHERE run_id = @run_id AND kind = '{kind.Name}'";

    /// <summary>The columns that are held against their neighbours, or against their usual range.</summary>
    public IEnumerable<Column> Figures =>
        kind.Columns.Where(column => kind.CanMakeStale && (IsCompared(column) || column.Usual is not null));

    /// <summary>A registration's own subject and participant are known by being registered.</summary>
    private IEnumerable<Column> Codes => kind.Columns.Where(column =>
        column.Name is "facility" or "meter" or "participant" && !kind.NamesStrangers
        && (kind.TableName, column.Name) is not (("facility" or "facility_register", _) or ("meter", not "facility")));

    private string? Subject => kind.SeriesSubject?.Name;

    private (string First, string Last) Days => kind.Timing switch
    {
        _ when kind.IsByDay => ("trading_date", "trading_date"),
        Timing.Month => (FirstOfMonth, $"DATEADD(day, -1, DATEADD(month, 1, {FirstOfMonth}))"),
        Timing.CapacityYear => ("DATEFROMPARTS(capacity_year, 10, 1)", "DATEFROMPARTS(capacity_year + 1, 9, 30)"),
        Timing.Span => ("from_date", "COALESCE(to_date, CAST('9999-12-31' AS date))"),
        _ => ("CAST(NULL AS date)", "CAST(NULL AS date)"),
    };

    private static string FirstOfMonth => "CAST(CONCAT(trading_month, '-01') AS date)";

    public bool IsCompared(Column column) =>
        (kind.IsByDay || kind.Timing is Timing.Month or Timing.CapacityYear)
        && column is { Kind: ValueKind.Number, IsFraction: false }
        && (column.Presence == Presence.Measurement || column.IsReplaceable || kind.IsLarge);

    public List<string> Statements()
    {
        List<string> statements = [.. Codes.Select(GatherCodes), .. Figures.Select(GatherValues)];
        return kind.Screen is null ? statements : [$"EXEC {kind.Screen} @run_id;", Sql.If(Suspects, statements)];
    }

    public Script Searched()
    {
        var stored = kind.Columns.Select(column => column.Name).Concat(["load_id", "source_line"]);
        string[] reasons =
            kind.Screen is null ? [] : ["suspect.has_odd_code", "suspect.has_odd_range", "suspect.is_above_limit"];
        var between = InputViews.Between(kind, "scope.from_date", "scope.to_date");
        var rows = kind.IsByDay
            ? $"FROM ops.doubt_day AS scope\nJOIN {kind.Table} AS fact ON fact.trading_date = scope.trading_date"
            : $"FROM ops.doubt_scope AS scope\nJOIN {kind.Table} AS fact ON {between ?? "1 = 1"}";
        if (kind.Screen is not null)
        {
            rows += "\nJOIN ops.doubt_subject AS suspect\n"
                + $"    ON suspect.run_id = scope.run_id AND suspect.kind = scope.kind AND suspect.subject = {Subject}";
        }

        return Sql.View(View, $"The current {kind.Name} that each search covers.", $"""
            SELECT
            {Sql.List(stored.Select(name => $"fact.{name}").Prepend("scope.run_id").Concat(reasons))}
            {rows}
            WHERE scope.kind = '{kind.Name}' AND fact.retired_load_id IS NULL
            """);
    }

    private string Screened(string reason) =>
        $"FROM {View} WHERE run_id = @run_id{(kind.Screen is null ? "" : $" AND {reason} = 1")}";

    // A code is judged in each Capacity Year apart.
    private string GatherCodes(Column code)
    {
        string[] columns =
        [
            "@run_id", $"'{kind.Name}'", $"'{code.Name}'", code.Name, $"MIN({Days.First})", $"MAX({Days.Last})",
            "load_id", "MIN(source_line)",
        ];
        var year = kind.Timing == Timing.CapacityYear ? ", capacity_year" : "";
        return $"""
            INSERT INTO ops.doubt_code SELECT
            {Sql.List(columns)}
            {Screened("has_odd_code")} AND {code.Name} IS NOT NULL
            GROUP BY {code.Name}, load_id{year};
            """;
    }

    // Most subjects have no value that could be doubted, and none of their rows is copied.
    private string GatherValues(Column figure)
    {
        var series = kind.SeriesColumns.Select(key => key.Name).ToList();
        string[] columns =
        [
            "@run_id", $"'{kind.Name}'", $"'{figure.Name}'",
            series.Count == 0 ? "''" : $"CONCAT({string.Join(", ' ', ", series)}, '')",
            Subject ?? "NULL",
            series.Contains(kind.Category ?? "") ? $"LEFT({kind.Category}, 40)" : "NULL",
            Days.First, Days.Last, kind.IntervalColumn is null ? "NULL" : "interval_number",
            figure.Name, "load_id", "source_line",
        ];

        // Months and years are few, and are judged against all the others.
        var rows = IsCompared(figure) && !kind.IsByDay
            ? $"FROM {kind.Table} WHERE retired_load_id IS NULL"
            : Screened("has_odd_range");
        var tests = new List<string>();
        if (figure.Usual is var (low, high))
            tests.Add($"(@run_id > 0 AND {figure.Name} NOT BETWEEN {Sql.Literal(low)} AND {Sql.Literal(high)})");
        if (IsCompared(figure))
            tests.Add(HasWideRange(figure, rows));
        return $"""
            INSERT INTO ops.doubt_value SELECT
            {Sql.List(columns)}
            {rows}
                AND ({string.Join(" OR ", tests)});
            """;
    }

    private string HasWideRange(Column figure, string rows)
    {
        var floors = kind.FloorsOf(figure);
        var size = $"ABS({figure.Name})";
        var (opening, grouping) = Subject is null
            ? ("EXISTS (SELECT 1", "")
            : ($"{Subject} IN (SELECT {Subject}", $" GROUP BY {Subject}");
        return $"""
            {opening}
                    {rows} AND {size} > {Sql.Literal(floors.Idle)}{grouping}
                    HAVING MAX({size}) >= GREATEST({Sql.Literal(floors.LeastDoubted)}, 100 * MIN({size})))
            """;
    }
}
