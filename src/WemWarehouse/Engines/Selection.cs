using System.Collections.Immutable;

namespace WemWarehouse.Engines;

/// <summary>
/// Some rows of one view or table. Anything with a join or a sum is a view under db/, where it is bound against the
/// schema. Names come from the program, and values go only into parameters.
/// </summary>
internal sealed record Selection(string Source, params string[] Columns)
{
    private ImmutableList<(string Test, object Value)> Conditions { get; init; } = [];

    private string[] Order { get; init; } = [];

    private (int Skip, int Take)? Page { get; init; }

    private Dictionary<string, object?> Arguments =>
        Conditions.Index().ToDictionary(each => $"value{each.Index}", each => (object?)each.Item.Value);

    /// <summary>A condition that needs no value.</summary>
    public Selection Where(string test) => WhereTest(test, 0);

    public Selection Where(string column, object value) => Where(column, "=", value);

    public Selection Where(string column, string comparison, object value) =>
        WhereTest($"{column} {comparison} ?", value);

    /// <summary>A condition in which each ? stands for the value.</summary>
    public Selection WhereTest(string test, object value) => this with { Conditions = Conditions.Add((test, value)) };

    public Selection OfRun(int runId) => Where("run_id", runId);

    public Selection OfPeriod(Period period) => Where("trading_period", period.Name);

    public Selection OrderBy(params string[] columns) => this with { Order = columns };

    /// <summary>It must have an order.</summary>
    public Selection Take(int rows, int skip = 0) => this with { Page = (skip, rows) };

    public Table Read(Session session) => session.Query(Sql(), Arguments);

    public List<Row> Rows(Session session) => [.. Read(session).Rows];

    public Row? First(Session session) => Read(session).Rows.FirstOrDefault();

    public bool Any(Session session) => Count(session) > 0;

    public int Count(Session session) => session.Count($"SELECT COUNT(*) FROM {Source}{Filter()}", Arguments);

    public T Stream<T>(Session session, Func<Table, T> use) => session.Stream(Sql(), Arguments, use);

    /// <summary>The names of its columns, with no row read.</summary>
    public HashSet<string> ColumnNames(Session session) =>
        [.. session.Query($"SELECT * FROM {Source} WHERE 1 = 0").Columns.Select(column => column.Name)];

    private string Filter()
    {
        var tests = Conditions.Select((each, i) => each.Test.Replace("?", $"@value{i}", StringComparison.Ordinal));
        return Conditions.IsEmpty ? "" : $" WHERE {string.Join(" AND ", tests)}";
    }

    private string Sql()
    {
        var columns = Columns.Length == 0 ? "*" : string.Join(", ", Columns);
        var order = Order.Length == 0 ? "" : $" ORDER BY {string.Join(", ", Order)}";
        var page = Page is var (skip, take) ? $" OFFSET {skip} ROWS FETCH NEXT {take} ROWS ONLY" : "";
        return $"SELECT {columns} FROM {Source}{Filter()}{order}{page}";
    }
}
